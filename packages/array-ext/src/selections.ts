import { checkSize, Cursor, DONE, Feed, type Maker, type Visit } from "@ruby-collections/kernel/internal";

/** Moves the chosen positions on to the next choice in dictionary order, and tells whether there was one. */
export type Advance = (chosen: number[]) => boolean;

/** The rows of a product, the combinations or the permutations. Each is made when it is asked for. */
export class Selections<T> extends Feed<T[]> {
  /**
   * @param pools One for each slot, or one that all the slots share.
   * @param slots The length of each selection.
   * @param size How many selections there are, so that limits apply before any work.
   * @param start The positions of the first selection.
   */
  constructor(
    readonly make: Maker,
    readonly pools: (readonly T[])[],
    readonly slots: number,
    readonly size: number,
    readonly start: "zeros" | "ascending",
    readonly advance: Advance,
  ) {
    super();
  }

  walk(visit: Visit<T[]>): boolean {
    if (this.size === 0) return false;
    const chosen = this.firstChoice();
    do if (visit(this.selectionAt(chosen)) === true) return true;
    while (this.advance(chosen));
    return false;
  }

  list(): T[][] {
    const rows = this.make.list<T[]>(this.size);
    const chosen = this.firstChoice();
    for (let i = 0; i < rows.length; i++, this.advance(chosen)) rows[i] = this.selectionAt(chosen);
    return rows;
  }

  [Symbol.iterator](): Cursor<T[]> {
    let chosen: number[] | undefined;
    const pull = (): T[] | typeof DONE =>
      (chosen ? this.advance(chosen) : this.size > 0) ? this.selectionAt((chosen ??= this.firstChoice())) : DONE;
    return Object.assign(new Cursor(pull), { size: this.size });
  }

  private firstChoice(): number[] {
    const chosen: number[] = [];
    for (let slot = 0; slot < checkSize(this.slots); slot++) chosen.push(this.start === "zeros" ? 0 : slot);
    return chosen;
  }

  private selectionAt(chosen: number[]): T[] {
    const { pools } = this;
    if (chosen.length === 2) return this.make.pair(pools[0][chosen[0]], pools[pools.length - 1][chosen[1]]);
    const selection = this.make.list<T>(chosen.length);
    for (let slot = 0; slot < chosen.length; slot++) selection[slot] = pools[pools.length > 1 ? slot : 0][chosen[slot]];
    return selection;
  }
}
