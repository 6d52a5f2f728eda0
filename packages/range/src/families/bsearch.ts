import type { RangeLike } from "@ruby-collections/kernel";
import { ascending, className, direction, isNumeric } from "@ruby-collections/kernel/internal";
import { isInteger } from "../stepping/numbers.js";

const bits = new DataView(new ArrayBuffer(8));

// Doubles are in the same order as their bit patterns, so halving the patterns takes at most 64 steps.
function toRank(value: number): bigint {
  bits.setFloat64(0, Math.abs(value));
  return value < 0 ? -bits.getBigInt64(0) : bits.getBigInt64(0);
}

function fromRank(rank: bigint): number {
  bits.setBigInt64(0, rank < 0 ? -rank : rank);
  return rank < 0 ? -bits.getFloat64(0) : bits.getFloat64(0);
}

/** Yields each value to try, is sent the block's verdict on it, and returns what it finds. */
export function bisect(range: RangeLike): () => Generator<unknown, unknown> {
  const { begin, end, excludeBegin, excludeEnd } = ascending(range);
  const known = begin ?? end;
  if (!isNumeric(known)) throw new TypeError(`can't do binary search for ${className(begin)}`);
  const floats = !isInteger(known) || !isInteger(end ?? known);
  const valueOf = floats ? fromRank : typeof known === "bigint" ? BigInt : Number;
  const rankOf = (value: unknown, open: number): bigint | undefined =>
    floats ? toRank(Number(value ?? open)) : value == null ? undefined : BigInt(value as number);

  return function* () {
    // Both stay just outside what is left to search.
    let low = rankOf(begin, -Infinity);
    let high = rankOf(end, Infinity);
    if (low !== undefined && !excludeBegin) low--;
    if (high !== undefined && !excludeEnd) high++;

    let best: unknown;
    for (let reach = 1n; low === undefined || high === undefined || high - low > 1; reach *= 2n) {
      const rank: bigint = high === undefined ? low! + reach : low === undefined ? high - reach : (low + high) >> 1n;
      const value = valueOf(rank);
      if (!floats && !isInteger(value)) break;
      const verdict: unknown = yield value;
      const side = direction(verdict);
      if (side === 0) return value;
      if (verdict === true) best = value;
      if (side < 0) high = rank;
      else low = rank;
    }
    return best;
  };
}
