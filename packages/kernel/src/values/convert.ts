import { ArgumentError } from "../errors.js";
import { asyncHint, refuseAsyncBlock } from "./async.js";
import { className } from "./kinds.js";

/**
 * Names a value's class as Ruby's conversion errors do, where nil and the booleans stand for themselves.
 *
 * @example
 * [null, true, "a"].map(describe); // => ["nil", "true", "String"]
 */
export function describe(value: unknown): string {
  return value == null || typeof value === "boolean" ? `${value ?? "nil"}` : className(value);
}

/**
 * Builds Ruby's error for an argument of the wrong type.
 *
 * @example
 * conversionError("a", "Array").message; // => "no implicit conversion of String into Array"
 */
export function conversionError(value: unknown, wanted: string): TypeError {
  const name = describe(value) === wanted ? `an iterable object` : describe(value);
  return new TypeError(`no implicit conversion of ${name} into ${wanted}${asyncHint(value)}`);
}

/**
 * Reads an index or a count as Ruby does: fractions are dropped, and anything but a number is an error.
 *
 * @example
 * toInteger(2.9); // => 2
 */
export function toInteger(value: unknown): number {
  return typeof value === "number" && (value | 0) === value ? value | 0 : truncate(value);
}

// Apart, so that `toInteger` stays small enough to be inlined everywhere. Several checks below do the same.
function truncate(value: unknown): number {
  if (value == null) throw new TypeError("no implicit conversion from nil to integer");
  if (typeof value !== "number" && typeof value !== "bigint") throw conversionError(value, "Integer");
  const whole = Math.trunc(Number(value)) + 0;
  if (Math.abs(whole) < 2 ** 63) return whole;
  throw new RangeError(
    isFinite(whole)
      ? "bignum too big to convert into 'long'"
      : `float ${`${whole}`.replace("inity", "")} out of range of integer`,
  );
}

/**
 * Refuses anything but a function where a block is due.
 *
 * @example
 * checkBlock(5); // throws TypeError: wrong argument type Integer (expected Proc)
 */
export function checkBlock(block: unknown): void {
  if (typeof block !== "function") throw blockError(block);
}

function blockError(block: unknown): TypeError {
  return new TypeError(block == null ? "no block given" : `wrong argument type ${className(block)} (expected Proc)`);
}

/** `checkBlock` for a predicate, a comparison or a key, whose result is needed at once. */
export function checkSyncBlock(block: unknown): void {
  if (!isPlainFunction(block)) checkUnusualBlock(block);
}

/** Returns the block, once `checkSyncBlock` has passed it. */
export function syncBlock<Block>(block: Block): Block {
  checkSyncBlock(block);
  return block;
}

/** An async function and a generator function have a tag. */
export function isPlainFunction(value: unknown): boolean {
  return typeof value === "function" && (value as { [Symbol.toStringTag]?: string })[Symbol.toStringTag] === undefined;
}

function checkUnusualBlock(block: unknown): void {
  checkBlock(block);
  refuseAsyncBlock(block);
}

/**
 * Removes a trailing function from an argument list and returns it.
 *
 * @example
 * const args = [1, Math.abs];
 * popBlock(args) === Math.abs; // => true
 * args; // => [1]
 */
export function popBlock(args: unknown[]): ((...args: unknown[]) => unknown) | undefined {
  return typeof args[args.length - 1] === "function" ? (args.pop() as () => unknown) : undefined;
}

/**
 * Refuses anything but a `[key, value]` pair. Given its index in an array, the error says where it is.
 *
 * @example
 * checkPair([1], 0); // throws ArgumentError: wrong array length at 0 (expected 2, was 1)
 */
export function checkPair(pair: unknown, index?: number): asserts pair is [unknown, unknown] {
  if (!Array.isArray(pair) || pair.length !== 2) throw pairError(pair, index === undefined ? "" : ` at ${index}`);
}

function pairError(pair: unknown, where: string): Error {
  if (!Array.isArray(pair))
    return new TypeError(`wrong element type ${where ? className(pair) : describe(pair)}${where} (expected array)`);
  return new ArgumentError(`${where ? "" : "element has "}wrong array length${where} (expected 2, was ${pair.length})`);
}

/**
 * Reads a count. Ruby words the complaint about a negative one differently for almost every method.
 *
 * @example
 * toCount(-1, "negative size"); // throws ArgumentError: negative size
 */
export function toCount(value: unknown, complaint: string): number {
  const count = toInteger(value);
  if (count < 0) throw new ArgumentError(complaint);
  return count;
}
