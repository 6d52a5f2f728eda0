import { INNER_KEY, type Wrapped } from "../order/wrapped.js";
import { definedKey } from "../values/defined.js";
import { definitionOf } from "../values/definitions.js";
import { type Equatable, isObject, kindOf, ownKeys } from "../values/kinds.js";
import { equalTemporals, type TemporalValue } from "../values/temporal.js";
import { hashCode } from "./hash-code.js";
import { guardPairs } from "./pairs.js";
import type { Keyed } from "./stored-keys.js";

type Fields = Record<PropertyKey, unknown>;

/**
 * Compares arrays, Maps, Sets, plain objects, Dates and ranges by value, primitives by SameValueZero, and
 * other objects by identity unless they have both `equals` and `hashCode`. `null` equals `undefined`.
 *
 * @example
 * equal([1, { a: NaN }], [1, { a: NaN }]); // => true
 */
export function equal(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (!isObject(a) || !isObject(b)) return a == null ? b == null : a !== a && b !== b;
  return (Array.isArray(a) && Array.isArray(b) && identicalElements(a, b)) || equalObjects(a, b);
}

// Flat arrays are the commonest composite key, and need no guard against cycles.
function identicalElements(a: unknown[], b: unknown[]): boolean {
  if (a.length !== b.length) return false;
  for (let i = 0; i < a.length; i++) if (a[i] !== b[i]) return false;
  return true;
}

const equalObjects = /* @__PURE__ */ guardPairs<boolean>(true, (a, b) => {
  const kind = kindOf(a);
  if (kind !== kindOf(b)) return false;
  switch (kind) {
    case "array":
      return equalArrays(a as unknown[], b as unknown[]);
    case "record":
      return equalRecords(a as Fields, b as Fields);
    case "map":
    case "set":
      return equalEntries(a as Keyed, b as Keyed);
    case "date":
      return equal(+a, +b);
    case "custom":
      return !!(a as Equatable).equals(b);
    case "defined":
      return definitionOf(a, "key") === definitionOf(b, "key") && equal(definedKey(a), definedKey(b));
    case "temporal":
      return equalTemporals(a as TemporalValue, b as TemporalValue);
    case "sort key":
      return a.constructor === b.constructor && equal((a as Wrapped)[INNER_KEY], (b as Wrapped)[INNER_KEY]);
    default:
      return false;
  }
});

function equalArrays(a: unknown[], b: unknown[]): boolean {
  if (a.length !== b.length) return false;
  for (let i = 0; i < a.length; i++) if (!equal(a[i], b[i])) return false;
  return true;
}

function equalRecords(a: Fields, b: Fields): boolean {
  const keys = ownKeys(a);
  if (keys.length !== ownKeys(b).length) return false;
  for (const key of keys) if (!Object.hasOwn(b, key) || !equal(a[key], b[key])) return false;
  return true;
}

// A native Map or Set may hold several equal keys, so each entry of `b` may be matched only once.
function equalEntries(a: Keyed, b: Keyed): boolean {
  if (a.size !== b.size) return false;
  const buckets = new Map<number, [unknown, unknown][]>();
  for (const entry of b.entries()) {
    const code = hashCode(entry[0]);
    const bucket = buckets.get(code);
    if (bucket) bucket.push(entry);
    else buckets.set(code, [entry]);
  }
  for (const [key, value] of a.entries()) {
    const bucket = buckets.get(hashCode(key)) ?? [];
    // A plain loop: a callback would add two frames a level, and 1,000 levels must fit on the stack.
    let index = bucket.length - 1;
    for (; index >= 0; index--) {
      const other = bucket[index];
      // In a Set the value is the key again, and comparing it twice would take exponential time.
      if (equal(key, other[0]) && ((value === key && other[1] === other[0]) || equal(value, other[1]))) break;
    }
    if (index < 0) return false;
    bucket[index] = bucket[bucket.length - 1];
    bucket.pop();
  }
  return true;
}
