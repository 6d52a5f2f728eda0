import { filtered } from "@ruby-collections/array-ext/internal";
import { ArgumentError } from "@ruby-collections/kernel";
import { CLAIM, isMap, isObject, isSet, needsLookup, refuseAsync, walk } from "@ruby-collections/kernel/internal";
import type { Source } from "../mixin.js";
import { addAll, type AnySet, checkEnumerable, copySet, emptyLike } from "./building.js";
import { RubySet } from "./ruby-set.js";

// The seven operations that ES2025 gives Set, by value. With a set they go in the native order, and with any other
// collection, which only Ruby takes, in Ruby's.

/**
 * What the native methods take for a set. A Map is one too, of its keys.
 *
 * @example
 * const other: SetLike<number> = new Set([2]);
 * RubySet.of(1).union(other).size; // => 2
 */
export interface SetLike<T> {
  readonly size: number;
  has(element: T): boolean;
  keys(): Iterator<T>;
}

interface Operand {
  readonly size: number;
  has(element: unknown): boolean;
  elements(): Source;
  /** Set when `size` may count equal elements twice. */
  readonly inflated?: boolean;
}

/** Reads an argument as the native methods do, if they would take it. */
function operandOf(value: unknown): Operand | undefined {
  if (isSet(value) || isMap(value)) return nativeOperand(value);
  const { size, has, keys } = (isObject(value) ? value : {}) as Partial<SetLike<unknown>>;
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
  let byValue: AnySet | undefined;
  return {
    size: collection.size,
    has: (element) =>
      collection.has(element) ||
      (inflated && needsLookup(element) && (byValue ??= new RubySet(collection.keys())).has(element)),
    elements: () => (isSet(collection) ? collection : collection.keys()),
    inflated,
  };
}

export function requireSet(value: unknown): Operand {
  const operand = operandOf(value);
  if (operand) return operand;
  refuseAsync(value);
  throw new ArgumentError("value must be a set");
}

function elementsIn(other: unknown, operand: Operand | undefined): Source {
  if (operand) return operand.elements();
  checkEnumerable(other);
  return other;
}

export function union(set: AnySet, other: unknown): AnySet {
  const elements = elementsIn(other, operandOf(other));
  return addAll(copySet(set), elements);
}

export function intersection(set: AnySet, other: unknown): AnySet {
  const operand = operandOf(other);
  const ours = operand && set.size <= operand.size;
  const result = new RubySet();
  walk(ours ? set : elementsIn(other, operand), (element) => {
    if ((ours ? operand : set).has(element)) result.add(element);
  });
  return result;
}

export function difference(set: AnySet, other: unknown): AnySet {
  const operand = operandOf(other);
  if (operand && set.size <= operand.size) return addAll(emptyLike(set), filtered(set, operand.has, "fails"));
  const result = copySet(set);
  walk(elementsIn(other, operand), (element) => void result.delete(element));
  return result;
}

export function symmetricDifference(set: AnySet, other: unknown): AnySet {
  const elements = elementsIn(other, operandOf(other));
  const result = copySet(set);
  walk(elements, (element) => void (set.has(element) ? result.delete(element) : result.add(element)));
  return result;
}

export function isSubset(set: AnySet, other: Operand): boolean {
  return set.size <= other.size && !walk(set, (element) => !other.has(element));
}

export function isSuperset(set: AnySet, other: Operand): boolean {
  return (set.size >= other.size || !!other.inflated) && !walk(other.elements(), (element) => !set.has(element));
}

export function intersects(set: AnySet, other: unknown): boolean {
  const operand = operandOf(other);
  if (operand && set.size <= operand.size) return walk(set, operand.has);
  // It may stop early, so an endless collection will do.
  const endless = !operand && isObject(other) && Symbol.iterator in other;
  return walk(endless ? (other as Source) : elementsIn(other, operand), (element) => set.has(element));
}
