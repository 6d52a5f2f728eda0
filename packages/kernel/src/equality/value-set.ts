import { isValueKey, KeyTable } from "./key-table.js";

/**
 * Remembers values, telling them apart by `equal`.
 *
 * @example
 * const seen = new ValueSet();
 * [[1], "a", [1]].map((value) => seen.add(value)); // => [true, true, false]
 */
export class ValueSet {
  #others = new Set<unknown>();
  #table: KeyTable | undefined;

  /**
   * Adds a value, and tells whether it was new.
   *
   * @example
   * new ValueSet().add(1); // => true
   */
  add(value: unknown): boolean {
    if (typeof value === "object" && isValueKey(value)) {
      this.#table ??= new KeyTable();
      const count = this.#table.keys.length;
      return this.#table.add(value) === count;
    }
    // The engine inlines `has` and not `add`, so a repeat is quicker for being asked about first.
    if (this.#others.has(value ?? undefined)) return false;
    this.#others.add(value ?? undefined);
    return true;
  }

  /**
   * Tells whether an equal value was added.
   *
   * @example
   * new ValueSet().has(1); // => false
   */
  has(value: unknown): boolean {
    if (typeof value === "object" && isValueKey(value)) return !!this.#table && this.#table.indexOf(value) >= 0;
    return this.#others.has(value ?? undefined);
  }
}
