import { checkSize } from "../limits.js";
import { isRange } from "../ranges/shape.js";

/**
 * Names a property that is true on a source which may end before its `size` says.
 *
 * @example
 * sureSize({ size: Infinity, [MAY_STOP]: true }); // => 0
 */
export const MAY_STOP: unique symbol = /* @__PURE__ */ Symbol.for("ruby-collections.mayStop");

/**
 * Tells whether a source may end before its `size` says.
 *
 * @example
 * mayStop(Enumerator.produce(1, (n) => n + 1)); // => true
 */
export function mayStop(source: unknown): boolean | undefined {
  return (source as { [MAY_STOP]?: boolean } | undefined)?.[MAY_STOP];
}

/**
 * Returns the size a source claims without being iterated, if it claims one.
 *
 * @example
 * sizeOf(new Set([1, 2])); // => 2
 */
export function sizeOf(source: unknown): number | undefined {
  const size = Array.isArray(source) ? source.length : (source as { size?: unknown } | undefined)?.size;
  return typeof size === "number" ? size : undefined;
}

/**
 * Returns a source's size when it is certain, and otherwise 0, so that a limit can be checked before any work.
 *
 * @example
 * sureSize(range(1, null)); // => Infinity
 */
export function sureSize(source: unknown): number {
  return mayStop(source) ? 0 : (sizeOf(source) ?? (surelyEndless(source) ? Infinity : 0));
}

/** Names a property that is true on a source which has no end, though its `size` is nil, as in Ruby. */
export const IS_ENDLESS: unique symbol = /* @__PURE__ */ Symbol.for("ruby-collections.isEndless");

export function surelyEndless(source: unknown): boolean {
  return (source as { [IS_ENDLESS]?: boolean } | undefined)?.[IS_ENDLESS] === true;
}

/** Refuses a source that surely has no end, for a method that reads it all and keeps some of it. */
export function refuseEndless(source: unknown): void {
  if (sureSize(source) === Infinity) checkSize(Infinity);
}

/** Names a property that is true on a source which is made from finite collections, even if its size is not known. */
export const IS_FINITE: unique symbol = /* @__PURE__ */ Symbol.for("ruby-collections.isFinite");

/** Tells whether a source is known to end, without reading it. */
export function surelyEnds(source: unknown): boolean {
  if (typeof source === "string" || ArrayBuffer.isView(source)) return true;
  const size = sizeOf(source);
  if (size !== undefined) return size < Infinity && !mayStop(source);
  if (isRange(source)) return source.begin != null && source.end != null;
  return (source as { [IS_FINITE]?: boolean })[IS_FINITE] === true;
}
