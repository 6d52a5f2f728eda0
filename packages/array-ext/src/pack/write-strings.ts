import type { Output } from "./output.js";
import { BASE64 } from "./text.js";

/** `a`, `A` and `Z`. */
export function writePadded(output: Output, bytes: Uint8Array, type: string, count: number): void {
  const start = output.length;
  const width = count === Infinity ? bytes.length + (type === "Z" ? 1 : 0) : count;
  output.resize(start + width);
  output.bytes.fill(type === "A" ? 32 : 0, start, start + width).set(bytes.subarray(0, width), start);
}

/** `b`, `B`, `h` and `H`. A capital puts the first digit in the high bits. */
export function writeDigits(output: Output, digits: Uint8Array, type: string, count: number): void {
  const bits = /b/i.test(type) ? 1 : 4;
  const wanted = count === Infinity ? digits.length : count;
  const used = Math.min(wanted, digits.length);
  const start = output.length;
  // Ruby pads missing bits as if they were hex digits.
  const padding = bits === 1 ? Math.ceil((wanted - used) / 2) : Math.ceil(wanted / 2) - Math.ceil(used / 2);
  output.resize(start + Math.ceil((used * bits) / 8) + padding);
  for (let i = 0; i < used; i++) {
    const letter = (digits[i] | 32) >= 97 && (digits[i] | 32) <= 122;
    const value = bits === 1 ? digits[i] & 1 : (letter ? digits[i] + 9 : digits[i]) & 15;
    const offset = (i * bits) % 8;
    output.bytes[start + Math.floor((i * bits) / 8)] |= value << (type < "a" ? 8 - bits - offset : offset);
  }
}

/** `m` (Base64) and `u` (uuencode), with `count` bytes to a line. `m0` has no line breaks. */
export function writeLines(output: Output, bytes: Uint8Array, type: string, count: number): void {
  const uu = type === "u";
  const unbroken = count === 0 && !uu;
  const width = unbroken ? bytes.length : count <= 2 ? 45 : uu && count > 63 ? 63 : count - (count % 3);
  const digit = (value: number): string => (uu ? String.fromCharCode(32 + (value || 64)) : BASE64[value]);
  for (let start = 0; start < bytes.length; start += width) {
    const line = bytes.subarray(start, start + width);
    if (uu) output.ascii(digit(line.length));
    for (let i = 0; i < line.length; i += 3) {
      const group = (line[i] << 16) | (line[i + 1] << 8) | line[i + 2];
      for (let n = 0; n < 4; n++) output.ascii(n > line.length - i && !uu ? "=" : digit((group >> (18 - 6 * n)) & 63));
    }
    if (!unbroken) output.ascii("\n");
  }
}

/** `M` (quoted-printable), with a soft break once a line is longer than `count`. */
export function writeQuoted(output: Output, bytes: Uint8Array, count: number): void {
  const width = count <= 1 ? 72 : count;
  let column = 0;
  let afterBlank = false;
  for (const byte of bytes) {
    const plain = byte === 9 || (byte >= 32 && byte < 127 && byte !== 61);
    const text = plain ? String.fromCharCode(byte) : `=${byte.toString(16).toUpperCase().padStart(2, "0")}`;
    // Mail strips blanks from the end of a line, so a soft break protects them.
    output.ascii(byte !== 10 ? text : afterBlank ? "=\n\n" : "\n");
    column = byte === 10 ? 0 : column + text.length;
    afterBlank = (byte === 32 || byte === 9) && column <= width;
    if (column > width) {
      output.ascii("=\n");
      column = 0;
    }
  }
  if (column > 0) output.ascii("=\n");
}
