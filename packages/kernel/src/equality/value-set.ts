import { isValueKey, KeyTable } from "./key-table.js";

/**
 * Remembers values, telling them apart by `equal`.
 *
 * @example
 * const seen = new ValueSet();
 * [[1], "a", [1]].map((value) => seen.add(value)); // => [true, true, false]
 */
export class ValueSet {
  #others: Set<unknown> | undefined;
  #table: KeyTable | undefined;

  /**
   * Adds a value, and tells whether it was new.
   *
   * @example
   * new ValueSet().add(1); // => true
   */
  add(value: unknown): boolean {
    if (typeof value === "object" && isValueKey(value)) {
      const table = (this.#table ??= new KeyTable());
      return table.keys.length === table.add(value);
    }
    const others = (this.#others ??= new Set());
    return others.size < others.add(value ?? undefined).size;
  }

  /**
   * Tells whether an equal value was added.
   *
   * @example
   * new ValueSet().has(1); // => false
   */
  has(value: unknown): boolean {
    if (typeof value === "object" && isValueKey(value)) return (this.#table?.indexOf(value) ?? -1) >= 0;
    return !!this.#others?.has(value ?? undefined);
  }
}
