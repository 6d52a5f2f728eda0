import * as A from "@ruby-collections/array-ext";
import { groupByAs } from "@ruby-collections/array-ext/internal";
import { ArgumentError } from "@ruby-collections/kernel";
import { type Answer, checkDepth, checkSyncBlock, isSet, type Key, makerOf } from "@ruby-collections/kernel/internal";
import { attach } from "../attach.js";
import type { Taking } from "../enumerable/taking.js";
import type { Enumerator } from "../enumerator/enumerator.js";
import type { Block, Source } from "../mixin.js";
import type { Dict, Element, Group, Pending, Self } from "../result-types.js";
import { type AnySet, copySet, toSetLike } from "./building.js";
import { RubySet } from "./ruby-set.js";

/** The elements that are left once inner sets have been spliced in. */
export type Unnested<T, Depth extends unknown[] = []> = Depth["length"] extends 10
  ? never
  : T extends ReadonlySet<infer Inner>
    ? Unnested<Inner, [...Depth, unknown]>
    : T;

export interface Classified<S, T> extends Pending {
  readonly "~result": Dict<S, this["~block"], Group<S, T>>;
}

export interface SetGrouping<T> {
  /**
   * Returns a shallow copy that is not frozen. Ruby's `Set#dup`.
   *
   * @example
   * RubySet.of(1).freeze().dup().add(2).size; // => 2
   */
  dup<S>(this: Self<S>): Group<S, T>;

  /**
   * Groups the elements into sets by the block's result. Ruby's `Set#classify`.
   *
   * @example
   * RubySet.of(1, 2, 3).classify((n) => n % 2).inspect(); // => "{1 => Set[1, 3], 0 => Set[2]}"
   */
  classify<S, K, P = never>(this: Self<S>, block: (element: T) => Key<K, P>): Dict<S, K, Group<S, T>>;
  /** Without a block, returns an Enumerator, which runs `classify` when it is given one. */
  classify<S>(this: Self<S>): Enumerator<T, Classified<S, T>>;

  /**
   * Splits the set into sets. A block with one parameter gives a key. A block with two joins the elements for which it
   * passes both ways round. Ruby's `Set#divide`.
   *
   * @example
   * RubySet.of(1, 2, 5).divide((a, b) => Math.abs(a - b) === 1).inspect(); // => "Set[Set[1, 2], Set[5]]"
   */
  divide<S, R = unknown, P = never>(
    this: Self<S>,
    block: (element: T, other: T) => Answer<R, P>,
  ): Group<S, Group<S, T>>;
  /** Without a block, returns an Enumerator, which runs `divide` when it is given one. */
  divide<S>(this: Self<S>): Enumerator<T, Group<S, Group<S, T>>>;

  /**
   * Splices inner sets in, to any depth. Ruby's `Set#flatten`.
   *
   * @example
   * RubySet.of(1, RubySet.of(1, 2)).flatten().toA(); // => [1, 2]
   */
  flatten<S>(this: Self<S>): Group<S, Unnested<Element<S>>>;

  /**
   * Writes the elements one after another. There is no separator by default. Ruby's `Set#join`.
   *
   * @example
   * RubySet.of(1, 2).join("-"); // => "1-2"
   */
  join(separator?: string | null): string;
}

function classify(set: AnySet, block: Block): Map<unknown, AnySet> {
  const classes = groupByAs(makerOf(set), set, block) as Map<unknown, Source>;
  // The native `set`, since the block may have changed a key after it was stored.
  for (const [key, group] of classes) Map.prototype.set.call(classes, key, toSetLike(set, group));
  return classes as Map<unknown, AnySet>;
}

/** The groups of elements that are related, directly or through others. It is a union-find. */
function connected(set: AnySet, related: Block): Iterable<AnySet> {
  checkSyncBlock(related);
  const elements = [...set];
  const parents = elements.map((_, i) => i);
  const rootOf = (i: number): number => {
    while (parents[i] !== i) {
      parents[i] = parents[parents[i]];
      i = parents[i];
    }
    return i;
  };
  for (let i = 0; i < elements.length; i++) {
    for (let j = i + 1; j < elements.length; j++)
      if (related(elements[i], elements[j]) && related(elements[j], elements[i])) parents[rootOf(j)] = rootOf(i);
  }
  let index = 0;
  return A.map(A.groupBy(elements, () => rootOf(index++)).values(), (group) => toSetLike(set, group));
}

export function flattenSet(set: AnySet): AnySet {
  const elements: unknown[] = [];
  const open = new Set<AnySet>();
  // A set that is met again adds nothing, and going through it again could take exponential time.
  const done = new Set<AnySet>();
  const splice = (inner: AnySet): void => {
    if (open.has(inner)) throw new ArgumentError("tried to flatten recursive Set");
    if (done.has(inner)) return;
    checkDepth(open.add(inner).size);
    for (const element of inner) {
      if (isSet(element)) splice(element);
      else elements.push(element);
    }
    open.delete(inner);
    done.add(inner);
  };
  splice(set);
  return toSetLike(set, elements);
}

export const setGrouping = attach<SetGrouping<unknown> & Pick<Taking<unknown>, "toSet">, AnySet>({
  toSet(first, second) {
    return arguments.length === 0 && (this.constructor === RubySet || this.constructor === Set)
      ? this
      : A.toSet(this, first, second);
  },
  dup() {
    return copySet(this);
  },
  classify: { run: classify, blockless: {} },
  divide: {
    run: (set, block: Block) =>
      toSetLike(set, block?.length === 2 ? connected(set, block) : classify(set, block).values()),
    blockless: {},
  },
  flatten() {
    return flattenSet(this);
  },
  join(separator) {
    return A.join(A.toA(this), separator);
  },
});
