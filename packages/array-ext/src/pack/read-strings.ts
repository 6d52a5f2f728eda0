import { ArgumentError } from "@ruby-collections/kernel";
import { checkSize } from "@ruby-collections/kernel/internal";
import { Output } from "./output.js";
import { BASE64 } from "./text.js";

type Read = [text: Uint8Array, used: number];

const written = (output: Output): Uint8Array => output.bytes.subarray(0, output.length);
const characterAt = (bytes: Uint8Array, at: number): string =>
  at < bytes.length ? String.fromCharCode(bytes[at]) : "";

/** `a`, `A` and `Z`. */
export function readPadded(bytes: Uint8Array, type: string, count: number): Read {
  const field = bytes.subarray(0, count);
  let end = field.length;
  if (type === "A") while (field[end - 1] === 32 || field[end - 1] === 0) end--;
  if (type === "Z" && field.includes(0)) end = field.indexOf(0);
  return [field.subarray(0, end), type === "Z" && count === Infinity ? Math.min(end + 1, field.length) : field.length];
}

/** `b`, `B`, `h` and `H`. */
export function readDigits(bytes: Uint8Array, type: string, count: number): Read {
  const bits = /b/i.test(type) ? 1 : 4;
  const digits = new Uint8Array(checkSize(Math.min(count, (bytes.length * 8) / bits))).map((_, i) => {
    const offset = (i * bits) % 8;
    const value = (bytes[Math.floor((i * bits) / 8)] >> (type < "a" ? 8 - bits - offset : offset)) & (2 ** bits - 1);
    return value.toString(16).charCodeAt(0);
  });
  return [digits, Math.ceil((digits.length * bits) / 8)];
}

function fromSextets([a, b, c = 0, d = 0]: number[]): number[] {
  return [(a << 2) | (b >> 4), (b << 4) | (c >> 2), (c << 6) | d].map((byte) => byte & 255);
}

/** `m` skips what it does not know and stops at padding; the strict `m0` takes only what `pack` would write. */
export function readBase64(bytes: Uint8Array, strict: boolean): Read {
  const output = new Output();
  let group: number[] = [];
  let at = 0;
  let skipped = false;
  for (; at < bytes.length && !(bytes[at] === 61 && group.length >= 2); at++) {
    const value = BASE64.indexOf(characterAt(bytes, at));
    if (value < 0) skipped = true;
    else if (group.push(value) === 4) {
      output.write(fromSextets(group));
      group = [];
    }
  }
  const tail = group.length >= 2 ? fromSextets(group) : [];
  output.write(tail.slice(0, group.length - 1));

  const padding = bytes.subarray(at);
  const exact =
    group.length === 0 ||
    (padding.length === 4 - group.length && padding.every((byte) => byte === 61) && tail[group.length - 1] === 0);
  if (strict && (skipped || !exact)) throw new ArgumentError("invalid base64");
  return [written(output), at];
}

/** `u`: each line starts with its length, and a short line is padded with zeros. */
export function readUuencoded(bytes: Uint8Array): Read {
  const output = new Output();
  let at = 0;
  const inLine = (): boolean => at < bytes.length && bytes[at] !== 10 && bytes[at] !== 13;
  const sextet = (): number => (bytes[at] >= 32 && bytes[at] < 97 ? (bytes[at++] - 32) & 63 : 0);
  while (bytes[at] > 32 && bytes[at] < 97) {
    const end = Math.min(output.length + sextet(), Math.floor((bytes.length * 3) / 4));
    while (output.length < end && at < bytes.length)
      output.write(fromSextets([sextet(), sextet(), sextet(), sextet()]));
    output.resize(end);
    // Some encoders end the line with a checksum.
    if (inLine()) at++;
    if (bytes[at] === 13) at++;
    if (bytes[at] === 10) at++;
  }
  return [written(output), at];
}

/** `M`. From a broken escape on, the bytes are kept as they are. */
export function readQuoted(bytes: Uint8Array): Read {
  const output = new Output();
  let at = 0;
  while (at < bytes.length) {
    const pair = bytes[at] === 61 ? characterAt(bytes, at + 1) + characterAt(bytes, at + 2) : undefined;
    if (pair === undefined) output.write([bytes[at]]);
    else if (/^[\da-f]{2}$/i.test(pair)) output.write([parseInt(pair, 16)]);
    else if (!/^\r?\n/.test(pair)) break;
    at += pair === undefined ? 1 : pair[0] === "\n" ? 2 : 3;
  }
  output.write(bytes.subarray(at));
  // Ruby's position stops inside the broken escape, though the rest is in the result.
  return [written(output), Math.min(at + (/[\da-f]/i.test(characterAt(bytes, at + 1)) ? 2 : 1), bytes.length)];
}
