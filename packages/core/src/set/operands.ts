import { ArgumentError } from "@ruby-collections/kernel";
import { checkSize, isObject, type Operand, operandOf, refuseAsync, sureSize } from "@ruby-collections/kernel/internal";
import type { Source } from "../mixin.js";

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

export function requireSet(value: unknown): Operand {
  const operand = operandOf(value);
  if (operand) return operand;
  refuseAsync(value);
  throw new ArgumentError("value must be a set");
}

/** Reads a set, or any other collection, which only Ruby's methods take. With `mayBeEndless`, its size is not checked. */
export function requireCollection(value: unknown, { mayBeEndless = false } = {}): Operand {
  const operand = operandOf(value);
  if (operand) return operand;
  if (!mayBeEndless || !isIterable(value)) checkEnumerable(value);
  return { size: NaN, has: () => false, elements: () => value };
}

export function checkEnumerable(value: unknown): asserts value is Source {
  if (isIterable(value)) return void checkSize(sureSize(value));
  refuseAsync(value);
  throw new ArgumentError("value must be enumerable");
}

function isIterable(value: unknown): value is Source {
  return isObject(value) && Symbol.iterator in value;
}
