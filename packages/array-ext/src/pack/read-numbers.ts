import { ArgumentError } from "@ruby-collections/kernel";
import { checkSize } from "@ruby-collections/kernel/internal";
import type { layoutOf } from "./template.js";

export function readFixed(
  view: DataView,
  at: number,
  type: string,
  { size, little, float }: ReturnType<typeof layoutOf>,
): number | bigint {
  if (float) return size === 8 ? view.getFloat64(at, little) : view.getFloat32(at, little);
  const signed = "csilqj".includes(type);
  if (size === 8) return signed ? view.getBigInt64(at, little) : view.getBigUint64(at, little);
  const value = size === 1 ? view.getUint8(at) : size === 2 ? view.getUint16(at, little) : view.getUint32(at, little);
  return signed ? (value << (32 - size * 8)) >> (32 - size * 8) : value;
}

export function readCodePoint(bytes: Uint8Array, at: number): [value: number, end: number] {
  const lead = bytes[at];
  if (lead < 0x80) return [lead, at + 1];
  const length = Math.clz32(~lead << 24);
  const malformed = "malformed UTF-8 character";
  if (length < 2 || length > 6) throw new ArgumentError(malformed);
  if (at + length > bytes.length)
    throw new ArgumentError(`${malformed} (expected ${length} bytes, given ${bytes.length - at} bytes)`);
  let point = lead & (0x7f >> length);
  for (const byte of bytes.subarray(at + 1, at + length)) {
    if (byte >> 6 !== 2) throw new ArgumentError(malformed);
    point = (point << 6) | (byte & 0x3f);
  }
  if (point < (length === 2 ? 0x80 : 2 ** (5 * length - 4))) throw new ArgumentError("redundant UTF-8 sequence");
  return [point, at + length];
}

type Read = [value: number | bigint | undefined, end: number];

/** Reads seven bits to a byte, high ones first. Gives no value when the bytes end in the middle of one. */
export function readCompressed(bytes: Uint8Array, at: number): Read {
  const end = endOfNumber(bytes, at);
  return end ? [narrowed(joined(bytes, at, end, false)), end] : [undefined, bytes.length];
}

/** The same, with the low bits first. */
export function readLeb128(bytes: Uint8Array, at: number, signed: boolean): Read {
  const end = endOfNumber(bytes, at);
  if (!end) return [undefined, bytes.length];
  const value = joined(bytes, at, end, true);
  return [narrowed(signed ? BigInt.asIntN((end - at) * 7, value) : value), end];
}

/** Every byte of a number but its last has the top bit set. Its bits count against the limit on size. */
function endOfNumber(bytes: Uint8Array, at: number): number | undefined {
  let last = at;
  while (last < bytes.length && bytes[last] >= 128) last++;
  checkSize((last - at) * 7);
  return last < bytes.length ? last + 1 : undefined;
}

/** Joins by halves, since shifting a long number once for each byte would take quadratic time. */
function joined(bytes: Uint8Array, from: number, to: number, lowFirst: boolean): bigint {
  if (to - from === 1) return BigInt(bytes[from] & 127);
  const middle = (from + to) >>> 1;
  const [first, second] = [joined(bytes, from, middle, lowFirst), joined(bytes, middle, to, lowFirst)];
  return lowFirst ? (second << BigInt((middle - from) * 7)) | first : (first << BigInt((to - middle) * 7)) | second;
}

const narrowed = (value: bigint): number | bigint => (Number.isSafeInteger(Number(value)) ? Number(value) : value);
