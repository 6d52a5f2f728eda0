import { equal } from "../equality/equal.js";
import { guardPairs } from "../equality/pairs.js";
import { ArgumentError } from "../errors.js";
import { inspectPrimitive } from "../inspect/primitives.js";
import { defineValueHint } from "../values/defined.js";
import { definitionOf } from "../values/definitions.js";
import { className, isDate, isObject, isTemporal } from "../values/kinds.js";
import { compareTemporals } from "../values/temporal.js";
import { INNER_KEY, isWrapped } from "./wrapped.js";

/**
 * An object with an order of its own: negative when it comes first, and nil when the two cannot be compared.
 *
 * @example
 * const byLength = (text: string): Comparable & { text: string } => ({
 *   text,
 *   compareTo: (other: { text: string }) => text.length - other.text.length,
 * });
 * compare(byLength("zz"), byLength("aaa")); // => -1
 */
export interface Comparable {
  compareTo(other: never): number | null | undefined;
}

/**
 * Ruby's `<=>`: -1, 0 or 1, and `undefined` when the values cannot be compared. It orders numbers, bigints,
 * strings (by code point), Dates, arrays, Temporal's values, objects with `compareTo` and classes given to `defineValue`.
 * Two numbers, strings or Dates have the type of an answer, though NaN and an invalid Date give `undefined`.
 *
 * @example
 * compare([1, "b"], [1, "a"]); // => 1
 * compare(1, "a"); // => undefined
 */
export function compare(a: number | bigint, b: number | bigint): -1 | 0 | 1;
export function compare(a: string, b: string): -1 | 0 | 1;
export function compare(a: Date, b: Date): -1 | 0 | 1;
export function compare(a: unknown, b: unknown): -1 | 0 | 1 | undefined;
export function compare(a: unknown, b: unknown): -1 | 0 | 1 | undefined {
  if (isNumeric(a)) return !isNumeric(b) ? undefined : a < b ? -1 : a > b ? 1 : a == b ? 0 : undefined;
  if (typeof a === "string") return typeof b === "string" ? compareStrings(a, b) : undefined;
  if (Array.isArray(a)) return Array.isArray(b) ? compareArrays(a, b) : undefined;
  if (isObject(a)) {
    const definition = definitionOf(a, "compare");
    if (definition)
      return isObject(b) && definitionOf(b, "compare") === definition
        ? compare(definition.compare!(a, b), 0)
        : undefined;
    if (typeof (a as Comparable).compareTo === "function") return compare((a as Comparable).compareTo(b as never), 0);
    if (isDate(a)) return isDate(b) ? compare(+a, +b) : undefined;
    if (isTemporal(a)) return compare(compareTemporals(a, b) ?? (equal(a, b) ? 0 : undefined), 0);
  }
  return equal(a, b) ? 0 : undefined;
}

/**
 * Tells whether a value is a number or a bigint.
 *
 * @example
 * [1.5, 2n, "3"].map(isNumeric); // => [true, true, false]
 */
export function isNumeric(value: unknown): value is number | bigint {
  return typeof value === "number" || typeof value === "bigint";
}

// JavaScript's `<` compares UTF-16 units, which puts emoji before U+E000..U+FFFF.
function compareStrings(a: string, b: string): -1 | 0 | 1 {
  if (a === b) return 0;
  const shared = Math.min(a.length, b.length);
  for (let i = 0; i < shared; i++) {
    if (a.charCodeAt(i) !== b.charCodeAt(i)) return a.codePointAt(i)! < b.codePointAt(i)! ? -1 : 1;
  }
  return a.length < b.length ? -1 : a.length > b.length ? 1 : 0;
}

type Side = -1 | 0 | 1 | undefined;
type Compare = (a: unknown, b: unknown) => Side;

function elementwise(compareElements: Compare): (a: object, b: object) => Side {
  return guardPairs<Side>(0, (left, right) => {
    const a = left as unknown[];
    const b = right as unknown[];
    if (a === b) return 0;
    for (let i = 0; i < a.length && i < b.length; i++) {
      const result = compareElements(a[i], b[i]);
      if (result !== 0) return result;
    }
    return compare(a.length, b.length);
  });
}

const compareArrays = /* @__PURE__ */ elementwise(compare);
const compareNestedKeys = /* @__PURE__ */ elementwise(compareKeys);

/** `compare` for a sort or an extreme, in which `false` comes before `true`. */
export function compareKeys(a: unknown, b: unknown): Side {
  if (typeof a === "string" && typeof b === "string") return compareStrings(a, b);
  if (typeof a === "boolean" && typeof b === "boolean") return compare(+a, +b);
  return Array.isArray(a) && Array.isArray(b) ? compareCompoundKeys(a, b) : compare(a, b);
}

function compareCompoundKeys(a: unknown[], b: unknown[]): Side {
  // Flat arrays are the usual sort keys, and need no guard against cycles.
  for (let i = 0; i < a.length && i < b.length; i++) {
    const part = a[i];
    if ((typeof part === "object" && !isWrapped(part)) || a === b) return compareNestedKeys(a, b);
    const result = compareKeys(part, b[i]);
    if (result !== 0) return result;
  }
  return compare(a.length, b.length);
}

/**
 * Like `compare`, for callers that cannot go on without an answer.
 *
 * @example
 * order(1, "a"); // throws ArgumentError: comparison of Integer with String failed
 */
export function order(a: unknown, b: unknown): number {
  if (typeof a === "number" && typeof b === "number") {
    if (a < b) return -1;
    if (a >= b) return a > b ? 1 : 0;
  }
  return compareKeys(a, b) ?? failComparison(a, b);
}

function failComparison(first: unknown, second: unknown, explain = reasonFor): never {
  const [a, b] = unwrapped(first, second);
  throw new ArgumentError(comparisonFailure(a, b) + explain(a, b));
}

/** Ruby's words for two values that have no order. */
export function comparisonFailure(a: unknown, b: unknown): string {
  const isBignum = typeof b === "bigint" && BigInt.asIntN(63, b) !== b;
  const other =
    isBignum || isObject(b) || typeof b === "string" || typeof b === "function" ? className(b) : inspectPrimitive(b);
  return `comparison of ${className(a)} with ${other} failed`;
}

function unwrapped(a: unknown, b: unknown): [unknown, unknown] {
  if (isWrapped(a) && isWrapped(b) && a.constructor === b.constructor) return unwrapped(a[INNER_KEY], b[INNER_KEY]);
  // `desc` and `collate` leave nil bare.
  if (isWrapped(a) && b == null && a[INNER_KEY] != null) return unwrapped(a[INNER_KEY], b);
  return isWrapped(b) && a == null && b[INNER_KEY] != null ? unwrapped(a, b[INNER_KEY]) : [a, b];
}

function reasonFor(a: unknown, b: unknown): string {
  if (!Array.isArray(a) || !Array.isArray(b)) return adviceFor(a, b);
  const position = a.findIndex((part, i) => compareKeys(part, b[i]) === undefined);
  const [left, right] = unwrapped(a[position], b[position]);
  return ` (at position ${position}: ${className(left)} with ${className(right)})${adviceFor(left, right)}`;
}

function adviceFor(a: unknown, b: unknown): string {
  if (isWrapped(a) || isWrapped(b)) return "; wrap every key in the same way";
  if (a == null || b == null) return "; to give nil a place, write nilFirst(key) or nilLast(key)";
  return className(a) === className(b) ? defineValueHint(a, "compare") : "";
}

/**
 * Turns a user's comparison block into one that always answers, or gives `order` when there is none.
 *
 * @example
 * orderBy(() => undefined)(1, 2); // throws ArgumentError: comparison of Integer with 2 failed
 */
export function orderBy<T>(block: ((a: T, b: T) => unknown) | undefined): (a: T, b: T) => number {
  if (!block) return order;
  return (a, b) => {
    const side = block(a, b);
    if (typeof side === "number" && side === side) return side < 0 ? -1 : side > 0 ? 1 : 0;
    return order(side ?? failComparison(a, b, () => ""), 0);
  };
}
