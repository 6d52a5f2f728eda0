import { walk } from "../iteration/walk.js";
import { isMap, isObject, isSet } from "../values/kinds.js";
import { CLAIM, needsLookup } from "./stored-keys.js";
import { ValueSet } from "./value-set.js";

// The seven operations that ES2025 gives Set, by value. They list their results in the order that the standard gives.

type AnySet = Set<unknown>;

/** The other side of an operation. */
export interface Operand {
  /** NaN for a collection that is not a set. It is then always the side that is gone through, as in Ruby. */
  readonly size: number;
  has(element: unknown): boolean;
  elements(): Iterable<unknown>;
  /** Set when `size` may count equal elements twice. */
  readonly inflated?: boolean;
}

/** Reads an argument as the native methods do, if they would take it. */
export function operandOf(value: unknown): Operand | undefined {
  if (isSet(value) || isMap(value)) return nativeOperand(value);
  const { size, has, keys } = (isObject(value) ? value : {}) as Partial<AnySet>;
  if (typeof has !== "function" || typeof keys !== "function" || isNaN(size!)) return undefined;
  if (Math.trunc(size!) < 0) throw new RangeError(`the size of a set cannot be ${size}`);
  return {
    size: Math.trunc(size!),
    has: (element) => !!has.call(value, element),
    elements: () => ({ [Symbol.iterator]: () => keys.call(value) }),
  };
}

function nativeOperand(collection: AnySet | Map<unknown, unknown>): Operand {
  const inflated = !(CLAIM in collection);
  const elements = (): Iterable<unknown> => (isSet(collection) ? collection : collection.keys());
  let byValue: ValueSet | undefined;
  return {
    size: collection.size,
    has: (element) =>
      collection.has(element) ||
      (inflated && needsLookup(element) && (byValue ??= addAll(new ValueSet(), elements())).has(element)),
    elements,
    inflated,
  };
}

export function addAll<S extends AnySet | ValueSet>(set: S, elements: Iterable<unknown>): S {
  walk(elements, (element) => void set.add(element));
  return set;
}

function addWhere(set: AnySet, elements: Iterable<unknown>, test: (element: unknown) => boolean): AnySet {
  walk(elements, (element) => void (test(element) && set.add(element)));
  return set;
}

/** Each takes the receiver, the other side and, where the result is a set, a way to make an empty one. */
export const SET_OPERATIONS = {
  union(set: AnySet, other: Operand, empty: () => AnySet): AnySet {
    return addAll(addAll(empty(), set), other.elements());
  },
  intersection(set: AnySet, other: Operand, empty: () => AnySet): AnySet {
    return set.size <= other.size
      ? addWhere(empty(), set, other.has)
      : addWhere(empty(), other.elements(), (element) => set.has(element));
  },
  difference(set: AnySet, other: Operand, empty: () => AnySet): AnySet {
    if (set.size <= other.size) return addWhere(empty(), set, (element) => !other.has(element));
    const result = addAll(empty(), set);
    walk(other.elements(), (element) => void result.delete(element));
    return result;
  },
  symmetricDifference(set: AnySet, other: Operand, empty: () => AnySet): AnySet {
    const result = addAll(empty(), set);
    walk(other.elements(), (element) => void (set.has(element) ? result.delete(element) : result.add(element)));
    return result;
  },
  isSubsetOf(set: AnySet, other: Operand): boolean {
    return set.size <= other.size && !walk(set, (element) => !other.has(element));
  },
  isSupersetOf(set: AnySet, other: Operand): boolean {
    return (set.size >= other.size || !!other.inflated) && !walk(other.elements(), (element) => !set.has(element));
  },
  isDisjointFrom(set: AnySet, other: Operand): boolean {
    return !(set.size <= other.size ? walk(set, other.has) : walk(other.elements(), (element) => set.has(element)));
  },
};
