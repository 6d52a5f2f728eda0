import * as A from "@ruby-collections/array-ext";
import {
  addAll,
  allOrNothing,
  type Answer,
  checkMutable,
  checkSyncBlock,
  isSet,
  setByIdentity,
  type Sought,
  walk,
} from "@ruby-collections/kernel/internal";
import { attach } from "../attach.js";
import type { Enumerator } from "../enumerator/enumerator.js";
import type { Block, Source } from "../mixin.js";
import type { Element, Group, Self } from "../result-types.js";
import type { AnySet } from "./building.js";
import { flattenSet, type Unnested } from "./grouping.js";
import { checkEnumerable } from "./operands.js";
import { RubySet } from "./ruby-set.js";

export interface SetEditing<T> {
  /**
   * Adds an element in place and returns the set, or gives `undefined` when it was there already. Ruby's `Set#add?`.
   *
   * @example
   * RubySet.of([1]).tryAdd([1]); // => undefined
   */
  tryAdd<S>(this: S, element: T): S | undefined;

  /**
   * Removes an element in place and returns the set, where the native `delete` returns a boolean. Ruby's `Set#delete`.
   *
   * @example
   * RubySet.of(1, 2).rbDelete(1).toA(); // => [2]
   */
  rbDelete<S>(this: S, element: Sought<T>): S;

  /**
   * Like `rbDelete`, removes an element in place, but gives `undefined` when it was not there. Ruby's `Set#delete?`.
   *
   * @example
   * RubySet.of(1).tryDelete(2); // => undefined
   */
  tryDelete<S>(this: S, element: Sought<T>): S | undefined;

  /**
   * Adds the elements of other collections in place; `union` returns a copy. Ruby's `Set#merge`.
   *
   * @example
   * RubySet.of(1).merge([2], range(2, 3)).toA(); // => [1, 2, 3]
   */
  merge<S>(this: S, ...others: Iterable<T>[]): S;

  /**
   * Removes the elements of another collection in place; `difference` returns a copy. Ruby's `Set#subtract`.
   *
   * @example
   * RubySet.of(1, 2).subtract([2, 3]).toA(); // => [1]
   */
  subtract<S>(this: S, other: Iterable<unknown>): S;

  /**
   * Replaces the elements in place by those of another collection. Ruby's `Set#replace`.
   *
   * @example
   * RubySet.of(1).replace([2, 2]).toA(); // => [2]
   */
  replace<S>(this: S, other: Iterable<T>): S;
  // So that a Set with a `replace` of its own, as MobX has, still passes for a Set under the polyfill.
  replace(other: Iterable<T>): unknown;

  /**
   * Removes in place the elements that pass the block, and returns the set; `reject` returns a copy.
   * Ruby's `Set#delete_if`.
   *
   * @example
   * RubySet.of(1, 2).deleteIf((n) => n > 1).toA(); // => [1]
   */
  deleteIf<S, R = unknown, P = never>(this: S, block: (element: T) => Answer<R, P>): S;
  /** Without a block, returns an Enumerator, which runs `deleteIf` when it is given one. */
  deleteIf<S>(this: S): Enumerator<T, S>;

  /**
   * Keeps in place the elements that pass the block, and returns the set; `select` returns a copy.
   * Ruby's `Set#keep_if`.
   *
   * @example
   * RubySet.of(1, 2).keepIf((n) => n > 1).toA(); // => [2]
   */
  keepIf<S, R = unknown, P = never>(this: S, block: (element: T) => Answer<R, P>): S;
  /** Without a block, returns an Enumerator, which runs `keepIf` when it is given one. */
  keepIf<S>(this: S): Enumerator<T, S>;

  /**
   * Keeps in place the elements that pass the block, and gives `undefined` if nothing changed; `select` returns a copy.
   * Ruby's `Set#select!`.
   *
   * @example
   * RubySet.of(1).selectBang((n) => n > 0); // => undefined
   */
  selectBang<S, R = unknown, P = never>(this: S, block: (element: T) => Answer<R, P>): S | undefined;
  /** Without a block, returns an Enumerator, which runs `selectBang` when it is given one. */
  selectBang<S>(this: S): Enumerator<T, S | undefined>;

  /**
   * The same as `selectBang`, which works in place; `select` returns a copy. Ruby's `Set#filter!`.
   *
   * @example
   * RubySet.of(1, 2).filterBang((n) => n > 1)?.size; // => 1
   */
  filterBang<S, R = unknown, P = never>(this: S, block: (element: T) => Answer<R, P>): S | undefined;
  /** Without a block, returns an Enumerator, which runs `filterBang` when it is given one. */
  filterBang<S>(this: S): Enumerator<T, S | undefined>;

  /**
   * Removes in place the elements that pass the block, and gives `undefined` if nothing changed; `reject` returns a
   * copy. Ruby's `Set#reject!`.
   *
   * @example
   * RubySet.of(1).rejectBang((n) => n > 1); // => undefined
   */
  rejectBang<S, R = unknown, P = never>(this: S, block: (element: T) => Answer<R, P>): S | undefined;
  /** Without a block, returns an Enumerator, which runs `rejectBang` when it is given one. */
  rejectBang<S>(this: S): Enumerator<T, S | undefined>;

  /**
   * Replaces each element in place by the block's result; `map` returns a copy. Ruby's `Set#map!`.
   *
   * @example
   * RubySet.of(1, 2, 3).mapBang((n) => n % 2).toA(); // => [1, 0]
   */
  mapBang<S>(this: S, block: (element: T) => T): S;
  /** Without a block, returns an Enumerator, which runs `mapBang` when it is given one. */
  mapBang<S>(this: S): Enumerator<T, S>;

  /**
   * The same as `mapBang`, which works in place; `map` returns a copy. Ruby's `Set#collect!`.
   *
   * @example
   * RubySet.of(1).collectBang((n) => -n).toA(); // => [-1]
   */
  collectBang<S>(this: S, block: (element: T) => T): S;
  /** Without a block, returns an Enumerator, which runs `collectBang` when it is given one. */
  collectBang<S>(this: S): Enumerator<T, S>;

  /**
   * Flattens in place; `flatten` returns a copy. Gives `undefined` when there were no inner sets.
   * Ruby's `Set#flatten!`.
   *
   * @example
   * RubySet.of(1, RubySet.of(2)).flattenBang()?.toA(); // => [1, 2]
   */
  flattenBang<S>(this: Self<S>): Group<S, Unnested<Element<S>>> | undefined;
}

function remove(set: AnySet, element: unknown): boolean {
  checkMutable(set);
  return set.delete(element);
}

/** Removes the elements for which the block's answer is `verdict`, and returns the set if there were any. */
function removeWhere(set: AnySet, block: Block, verdict: "passes" | "fails"): AnySet | undefined {
  checkSyncBlock(block);
  checkMutable(set);
  const { size } = set;
  for (const element of set) if (!block(element) === (verdict === "fails")) remove(set, element);
  return set.size !== size ? set : undefined;
}

const selectBang = (set: AnySet, block: Block): AnySet | undefined => removeWhere(set, block, "fails");
const rejectBang = (set: AnySet, block: Block): AnySet | undefined => removeWhere(set, block, "passes");

function mapInPlace(set: AnySet, block: Block): AnySet {
  checkSyncBlock(block);
  checkMutable(set);
  return replace(set, A.toSet(set, block));
}

function replace(set: AnySet, other: unknown): AnySet {
  checkMutable(set);
  checkEnumerable(other);
  // Listed first, since they may be read from the set itself.
  const elements = A.toA(other);
  allOrNothing([set], () => {
    // The way of comparing goes first, since it decides which elements are equal.
    if (set instanceof RubySet && isSet(other))
      setByIdentity(set, other instanceof RubySet && other.comparesByIdentity());
    set.clear();
    addAll(set, elements);
  });
  return set;
}

export const setEditing = attach<SetEditing<unknown>, AnySet>({
  tryAdd(element) {
    checkMutable(this);
    const { size } = this;
    return this.add(element).size > size ? this : undefined;
  },
  rbDelete(element) {
    remove(this, element);
    return this;
  },
  tryDelete(element) {
    return remove(this, element) ? this : undefined;
  },
  merge(...others: Source[]) {
    checkMutable(this);
    others.forEach(checkEnumerable);
    for (const other of others) addAll(this, other);
    return this;
  },
  subtract(other: Source) {
    checkMutable(this);
    checkEnumerable(other);
    walk(other, (element) => void this.delete(element));
    return this;
  },
  replace(other) {
    return replace(this, other);
  },
  deleteIf: { run: (set, block) => rejectBang(set, block) ?? set, blockless: {} },
  keepIf: { run: (set, block) => selectBang(set, block) ?? set, blockless: {} },
  selectBang: { run: selectBang, blockless: {} },
  filterBang: { run: selectBang, blockless: {} },
  rejectBang: { run: rejectBang, blockless: {} },
  mapBang: { run: mapInPlace, blockless: {} },
  collectBang: { run: mapInPlace, blockless: {} },
  flattenBang() {
    return A.any(this, isSet) ? replace(this, flattenSet(this)) : undefined;
  },
});
