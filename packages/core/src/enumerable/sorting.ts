import type { Table } from "../mixin.js";
import type { List, Self } from "../result-types.js";

/** For every class but RubyArray, whose `sort` is the native one. */
export interface Sorting<T> {
  /**
   * The same as `rbSort`, since JavaScript has no `sort` here.
   *
   * @example
   * RubySet.of(10, 9).sort(); // => [9, 10]
   */
  sort<S>(this: Self<S>, block?: (a: T, b: T) => number | undefined): List<S, T>;
}

export const sorting: Table<Sorting<unknown>, { rbSort(block: unknown): unknown }> = {
  // An array runs the native method instead.
  sort(block) {
    return this.rbSort(block);
  },
};
