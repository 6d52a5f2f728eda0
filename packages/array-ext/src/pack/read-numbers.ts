import { ArgumentError } from "@ruby-collections/kernel";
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

/** Gives no value when the bytes end in the middle of one. */
export function readCompressed(bytes: Uint8Array, at: number): [value: number | bigint | undefined, end: number] {
  let bits = "0b";
  while (at < bytes.length) {
    bits += (bytes[at] & 127).toString(2).padStart(7, "0");
    if (bytes[at++] < 128) return [Number.isSafeInteger(+bits) ? +bits : BigInt(bits), at];
  }
  return [undefined, at];
}

/** Reads seven bits to a byte, low ones first. Gives no value when the bytes end in the middle of one. */
export function readLeb128(
  bytes: Uint8Array,
  at: number,
  signed: boolean,
): [value: number | bigint | undefined, end: number] {
  let bits = "";
  while (at < bytes.length) {
    bits = (bytes[at] & 127).toString(2).padStart(7, "0") + bits;
    if (bytes[at++] >= 128) continue;
    const value = signed ? BigInt.asIntN(bits.length, BigInt(`0b${bits}`)) : BigInt(`0b${bits}`);
    return [Number.isSafeInteger(Number(value)) ? Number(value) : value, at];
  }
  return [undefined, at];
}
