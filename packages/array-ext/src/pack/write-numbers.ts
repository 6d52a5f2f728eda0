import { ArgumentError } from "@ruby-collections/kernel";
import { conversionError, describe, isNumeric, toInteger } from "@ruby-collections/kernel/internal";
import type { Output } from "./output.js";
import { type Directive, layoutOf } from "./template.js";

export function writeNumber(output: Output, value: unknown, directive: Directive): void {
  if (directive.type === "U") return writeCodePoint(output, toInteger(toWhole(value)));
  if (directive.type === "w") return writeCompressed(output, toWhole(value));

  if ("Rr".includes(directive.type)) return writeLeb128(output, toWhole(value), directive.type === "r");
  const { size, little, float } = layoutOf(directive);
  const view = new DataView(new ArrayBuffer(8));
  if (!float) view.setBigUint64(0, toWhole(value), true);
  else if (size === 8) view.setFloat64(0, toFloat(value), true);
  else view.setFloat32(0, toSingle(toFloat(value)), true);
  const bytes = new Uint8Array(view.buffer, 0, size);
  output.write(little ? bytes : bytes.reverse());
}

function toWhole(value: unknown): bigint {
  if (!isNumeric(value)) throw conversionError(value, "Integer");
  if (typeof value === "bigint") return value;
  if (!isFinite(value)) throw new RangeError(`${value}`);
  return BigInt(Math.trunc(value));
}

function toFloat(value: unknown): number {
  if (isNumeric(value)) return Number(value);
  throw new TypeError(`can't convert ${describe(value)} into Float`);
}

const LARGEST_SINGLE = 3.4028234663852886e38;

/** Just past the largest 32-bit float, JavaScript would round down to it. Ruby gives an infinity. */
function toSingle(value: number): number {
  return Math.abs(value) > LARGEST_SINGLE ? value * Infinity : value;
}

// UTF-8 as first defined, with up to six bytes: Ruby packs any 31-bit value.
function writeCodePoint(output: Output, point: number): void {
  if (point < 0 || point > 0x7fffffff) throw new RangeError("pack(U): value out of range");
  if (point < 0x80) return output.write([point]);
  const bytes: number[] = [];
  for (; point >= 0x40 >> bytes.length; point >>= 6) bytes.unshift(0x80 | (point & 0x3f));
  output.write([(0xff80 >> bytes.length) | point, ...bytes]);
}

// Seven bits to a byte, high ones first, with the top bit set on all but the last.
function writeCompressed(output: Output, value: bigint): void {
  if (value < 0) throw new ArgumentError("can't compress negative numbers");
  const bytes = [Number(value & 127n)];
  while ((value >>= 7n) > 0) bytes.push(Number(value & 127n) | 128);
  output.write(bytes.reverse());
}

// The same with the low bits first. In a signed number, the highest bit that is written is the sign.
function writeLeb128(output: Output, value: bigint, signed: boolean): void {
  if (value < 0 && !signed) throw new ArgumentError("can't encode negative numbers in ULEB128");
  const bytes: number[] = [];
  // As in Ruby, the magnitude sets the length, so -64 takes two bytes though one would do.
  for (let left = (value < 0 ? -value : value) << (signed ? 1n : 0n); left > 127; left >>= 7n, value >>= 7n)
    bytes.push(Number(value & 127n) | 128);
  output.write([...bytes, Number(value & 127n)]);
}
