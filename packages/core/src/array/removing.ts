import * as A from "@ruby-collections/array-ext";
import { popAs, shiftAs, sliceBangAs } from "@ruby-collections/array-ext/internal";
import { type Answer, type Equal, type LastForms, makerOf, type Sought } from "@ruby-collections/kernel/internal";
import { attach } from "../attach.js";
import type { Enumerator } from "../enumerator/enumerator.js";
import type { List, Self } from "../result-types.js";

export interface ArrayRemoving<T> {
  /**
   * Removes in place, and returns, what `rbSlice` would copy for an index, a start and length, or a range.
   * Ruby's `Array#slice!`.
   *
   * @remarks Removes and returns the element at an index.
   * @example
   * const row = RubyArray.of("a", "b", "c");
   * row.sliceBang(range(0, 1)); // => ["a", "b"]
   * row; // => ["c"]
   */
  sliceBang(index: number): T | undefined;
  /** Removes and returns `length` elements, beginning at `start`. */
  sliceBang<S>(this: Self<S>, start: number, length: number): List<S, T> | undefined;
  /** Removes and returns the elements whose indices are in a range. */
  sliceBang<S>(this: Self<S>, range: A.IndexRange): List<S, T> | undefined;

  /**
   * The same as `sliceBang`, which works in place; `rbSlice` returns a copy.
   *
   * @remarks Removes and returns the element at an index.
   * @example
   * RubyArray.of("a", "b")["slice!"](0); // => "a"
   */
  "slice!"(index: number): T | undefined;
  /** Removes and returns `length` elements, beginning at `start`. */
  "slice!"<S>(this: Self<S>, start: number, length: number): List<S, T> | undefined;
  /** Removes and returns the elements whose indices are in a range. */
  "slice!"<S>(this: Self<S>, range: A.IndexRange): List<S, T> | undefined;

  /**
   * Removes in place, and returns, the last element or a list of the last `count`. Ruby's `Array#pop`.
   *
   * @remarks Removes the last element, and returns it.
   * @example
   * RubyArray.of(1, 2, 3).rbPop(2); // => [2, 3]
   */
  rbPop(): T | undefined;
  /** Removes the last `count` elements, and returns a list of them. */
  rbPop<S>(this: Self<S>, count: number): List<S, T>;

  /**
   * Removes in place, and returns, the first element or a list of the first `count`; `drop` returns a copy.
   * Ruby's `Array#shift`.
   *
   * @remarks Removes the first element, and returns it.
   * @example
   * RubyArray.of(1, 2, 3).rbShift(2); // => [1, 2]
   */
  rbShift(): T | undefined;
  /** Removes the first `count` elements, and returns a list of them. */
  rbShift<S>(this: Self<S>, count: number): List<S, T>;

  /**
   * Removes in place every element equal to `value`, and returns the last of them, or else the block's result;
   * `excluding` returns a copy. Ruby's `Array#delete`.
   *
   * @remarks Removes the equal elements and returns one, or else `undefined`.
   * @example
   * RubyArray.of(1, 2).delete(9, () => "absent"); // => "absent"
   */
  delete(value: Sought<T>): T | undefined;
  /** Removes the equal elements and returns one, or else the block's result. */
  delete<D = undefined>(value: T, block?: (value: T) => D): T | D;
  /** Removes the equal elements and returns one, or else the block's result. */
  delete<D = undefined>(value: Equal<T>, block?: (value: Equal<T>) => D): T | D;
  /** Removes the equal elements and returns one, or else the block's result. */
  delete<D>(value: Sought<T>, block: (value: Sought<T>) => D): T | D;
  delete<Args extends unknown[] = never>(
    ...args: LastForms<Args, [value: Sought<T>, block?: (value: never) => unknown]>
  ): unknown;

  /**
   * Removes the element at an index in place, and returns it. Ruby's `Array#delete_at`.
   *
   * @example
   * RubyArray.of("a", "b").deleteAt(-1); // => "b"
   */
  deleteAt(index: number): T | undefined;

  /**
   * Removes in place the elements that pass the block, and returns the array; `reject` returns a copy.
   * Ruby's `Array#delete_if`.
   *
   * @example
   * RubyArray.of(1, 2).deleteIf((n) => n > 1); // => [1]
   */
  deleteIf<S, R = unknown, P = never>(this: S, block: (element: T) => Answer<R, P>): S;
  /** Without a block, returns an Enumerator, which runs `deleteIf` when it is given one. */
  deleteIf<S>(this: S): Enumerator<T, S>;

  /**
   * Keeps in place the elements that pass the block, and returns the array; `select` returns a copy.
   * Ruby's `Array#keep_if`.
   *
   * @example
   * RubyArray.of(1, 2).keepIf((n) => n > 1); // => [2]
   */
  keepIf<S, R = unknown, P = never>(this: S, block: (element: T) => Answer<R, P>): S;
  /** Without a block, returns an Enumerator, which runs `keepIf` when it is given one. */
  keepIf<S>(this: S): Enumerator<T, S>;

  /**
   * Keeps in place the elements that pass the block, and gives `undefined` if nothing changed; `select` returns a copy.
   * Ruby's `Array#select!`.
   *
   * @example
   * RubyArray.of(1, 2).selectBang((n) => n > 0); // => undefined
   */
  selectBang<S, R = unknown, P = never>(this: S, block: (element: T) => Answer<R, P>): S | undefined;
  /** Without a block, returns an Enumerator, which runs `selectBang` when it is given one. */
  selectBang<S>(this: S): Enumerator<T, S | undefined>;

  /**
   * The same as `selectBang`, which works in place; `select` returns a copy. Ruby's `Array#filter!`.
   *
   * @example
   * RubyArray.of(1, 2).filterBang((n) => n > 1); // => [2]
   */
  filterBang<S, R = unknown, P = never>(this: S, block: (element: T) => Answer<R, P>): S | undefined;
  /** Without a block, returns an Enumerator, which runs `filterBang` when it is given one. */
  filterBang<S>(this: S): Enumerator<T, S | undefined>;

  /**
   * Removes in place the elements that pass the block, and gives `undefined` if nothing changed; `reject` returns a
   * copy. Ruby's `Array#reject!`.
   *
   * @example
   * RubyArray.of(1, 2).rejectBang((n) => n > 5); // => undefined
   */
  rejectBang<S, R = unknown, P = never>(this: S, block: (element: T) => Answer<R, P>): S | undefined;
  /** Without a block, returns an Enumerator, which runs `rejectBang` when it is given one. */
  rejectBang<S>(this: S): Enumerator<T, S | undefined>;

  /**
   * Removes the nils in place; `compact` returns a copy. Gives `undefined` when there were none.
   * Ruby's `Array#compact!`.
   *
   * @example
   * RubyArray.of(1, null).compactBang(); // => [1]
   */
  compactBang<S>(this: S): S | undefined;

  /**
   * Removes repeats in place; `uniq` returns a copy. Gives `undefined` when there were none. Ruby's `Array#uniq!`.
   *
   * @example
   * RubyArray.of(1, 1, 2).uniqBang(); // => [1, 2]
   */
  uniqBang<S, R = unknown, P = never>(this: S, block?: (element: T) => Answer<R, P>): S | undefined;

  /**
   * Removes every element in place. Ruby's `Array#clear`.
   *
   * @example
   * RubyArray.of(1, 2).clear(); // => []
   */
  clear<S>(this: S): S;
  // As for `replace`.
  clear(): T[];
}

export const arrayRemoving = attach<ArrayRemoving<unknown>, unknown[]>({
  sliceBang(...args) {
    return sliceBangAs(makerOf(this), this, args);
  },
  "slice!"(...args) {
    return sliceBangAs(makerOf(this), this, args);
  },
  rbPop(count) {
    return arguments.length === 0 ? A.pop(this) : popAs(makerOf(this), this, count);
  },
  rbShift(count) {
    return arguments.length === 0 ? A.shift(this) : shiftAs(makerOf(this), this, count);
  },
  delete(value, block) {
    return A.delete(this, value, block);
  },
  deleteAt(index) {
    return A.deleteAt(this, index);
  },
  deleteIf: { run: A.deleteIf, blockless: {} },
  keepIf: { run: A.keepIf, blockless: {} },
  selectBang: { run: A.selectBang, blockless: {} },
  filterBang: { run: A.selectBang, blockless: {} },
  rejectBang: { run: A.rejectBang, blockless: {} },
  compactBang() {
    return A.compactBang(this);
  },
  uniqBang(block) {
    return A.uniqBang(this, block);
  },
  clear() {
    return A.clear(this);
  },
});
