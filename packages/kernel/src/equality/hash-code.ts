import { checkDepth } from "../limits.js";
import { INNER_KEY, type Wrapped } from "../order/wrapped.js";
import { isRange, type RangeLike } from "../ranges/shape.js";
import { RUBY_NAME } from "../values/brand.js";
import { definedKey } from "../values/defined.js";
import { type Equatable, isObject, kindOf, ownKeys } from "../values/kinds.js";
import { temporalKey, type TemporalValue } from "../values/temporal.js";

// Random, so that nobody can prepare keys that collide.
const SEED = /* @__PURE__ */ (() => (Math.random() * 2 ** 32) | 0)();
const floatBits = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));
const identities = /* @__PURE__ */ new WeakMap<WeakKey, number>();
let nextIdentity = 0;

// The walk in progress. It outlives one call, since a user's `hashCode` may call ours.
const open: object[] = [];
let known: Map<object, number> | undefined;
let visits = 0;
/** Set from meeting a cycle until the walk is back at the outermost value. */
let cyclic = false;

/** Stands for a part that leads to a cycle. Equal cycles can differ in length, so nothing in them can count. */
const CYCLE = 0.5;

function mix(hash: number, word: number): number {
  hash = Math.imul(hash ^ word, 0x85ebca6b);
  hash = Math.imul(hash ^ (hash >>> 15), 0xc2b2ae35);
  return hash ^ (hash >>> 16);
}

/** Starts each kind of value from a different point, so that `[]`, `""` and `0` do not collide. */
function salt(kind: number): number {
  return SEED ^ Math.imul(kind, 0x9e3779b1);
}

/**
 * `hashCode` for a loop that sees only numbers, which is quicker for not sharing a function with other types.
 *
 * @example
 * hashNumber(1.5) === hashCode(1.5); // => true
 */
export function hashNumber(value: number): number {
  if ((value | 0) === value) return mix(SEED, value);
  if (value !== value) return SEED;
  floatBits.setFloat64(0, value, true);
  return mix(mix(~SEED, floatBits.getInt32(0, true)), floatBits.getInt32(4, true));
}

function hashString(value: string): number {
  let hash = mix(salt(1), value.length);
  for (let i = 1; i < value.length; i += 2) hash = mix(hash, value.charCodeAt(i - 1) | (value.charCodeAt(i) << 16));
  return value.length % 2 ? mix(hash, value.charCodeAt(value.length - 1)) : hash;
}

function hashIdentity(value: WeakKey): number {
  let hash = identities.get(value);
  if (hash === undefined) identities.set(value, (hash = mix(salt(2), nextIdentity++)));
  return hash;
}

function hashSymbol(value: symbol): number {
  try {
    return hashIdentity(value);
  } catch {
    // A registered symbol cannot be a weak key; on older engines, none can.
    return hashString(value.toString());
  }
}

/**
 * Returns a 32-bit integer that is the same for `equal` values. It changes from one process to the next.
 *
 * @example
 * hashCode({ a: [1] }) === hashCode({ a: [1] }); // => true
 */
export function hashCode(value: unknown): number {
  if (typeof value === "number") return hashNumber(value);
  if (typeof value === "string") return hashString(value);
  if (isObject(value)) return hashKey(value);
  if (typeof value === "function") return hashIdentity(value);
  return typeof value === "symbol" ? hashSymbol(value) : ~hashString(`${value ?? ""}`);
}

/** `hashCode` for an object. */
export function hashKey(value: object): number {
  return (Array.isArray(value) && open.length === 0 ? hashArray(value, true) : undefined) ?? hashNested(value);
}

// With `flatOnly` it gives up at the first nested object, and so needs no guard against cycles.
function hashArray(array: unknown[], flatOnly: boolean): number | undefined {
  let hash = salt(array.length + 6);
  for (let i = 0; i < array.length && !cyclic; i++) {
    const element = array[i];
    if (flatOnly && isObject(element)) return undefined;
    hash = mix(hash, typeof element === "number" && (element | 0) === element ? element : hashCode(element));
  }
  return hash;
}

function hashNested(value: object): number {
  if (cyclic) return 0;
  const hash = open.includes(value) ? CYCLE : (known?.get(value) ?? hashOpened(value));
  if (hash !== CYCLE) return hash;
  // The outermost value goes on with its other parts, so that keys which each have a cycle can still differ.
  cyclic = open.length > 1;
  return 0;
}

function hashOpened(value: object): number {
  open.push(value);
  const before = visits++;
  try {
    checkDepth(open.length);
    const code = hashObject(value);
    const hash = cyclic ? CYCLE : code;
    // Without this, a subtree shared at every level takes exponential time.
    if (cyclic || visits - before > 256) (known ??= new Map()).set(value, hash);
    return hash;
  } finally {
    cyclic = false;
    open.pop();
    if (open.length === 0) {
      known = undefined;
      visits = 0;
    }
  }
}

function hashObject(value: object): number {
  // Entries are summed, because their order does not count.
  let sum = 0;
  switch (kindOf(value)) {
    case "array":
      return hashArray(value as unknown[], false)!;
    case "record":
      for (const key of ownKeys(value)) sum = (sum + mix(hashCode(key), hashCode(value[key as never]))) | 0;
      return mix(salt(3), sum);
    case "map":
      for (const [key, item] of value as Map<unknown, unknown>) {
        if (cyclic) break;
        sum = (sum + mix(hashCode(key) + 1, hashCode(item))) | 0;
      }
      return mix(salt(4), sum);
    case "set":
      for (const item of value as Set<unknown>) {
        if (cyclic) break;
        sum = (sum + mix(SEED, hashCode(item))) | 0;
      }
      return mix(salt(5), sum);
    case "date":
      return ~hashNumber(+value);
    case "custom":
      return isRange(value) && value[RUBY_NAME as never]
        ? hashRange(value)
        : hashCode(+(value as Equatable).hashCode());
    case "defined":
      return hashCode(definedKey(value));
    case "temporal":
      return hashCode(temporalKey(value as TemporalValue));
    case "sort key":
      return hashCode((value as Wrapped)[INNER_KEY]);
    default:
      return hashIdentity(value);
  }
}

// Not left to the range's own method: one from another copy of the package would use that copy's seed.
function hashRange({ begin, end, excludeEnd, step }: RangeLike): number {
  return hashCode([begin, end, excludeEnd, typeof step === "function" ? undefined : step]);
}
