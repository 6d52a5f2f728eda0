import { ArgumentError } from "@ruby-collections/kernel";
import { conversionError, toS } from "@ruby-collections/kernel/internal";
import { checkArray } from "../arguments.js";
import { Output } from "./output.js";
import { aligned, directives } from "./template.js";
import { encode, isBytes } from "./text.js";
import { writeNumber } from "./write-numbers.js";
import { writeDigits, writeLines, writePadded, writeQuoted } from "./write-strings.js";

/**
 * Encodes the elements as bytes, following a template of Ruby's directives. Strings are written as UTF-8, and
 * 64-bit values may be bigints. The result starts with a copy of `options.buffer`. Ruby's `Array#pack`.
 *
 * @example
 * pack([1, "ab"], "n a3"); // => new Uint8Array([0, 1, 97, 98, 0])
 */
export function pack(array: readonly unknown[], template: string, options?: { buffer?: Uint8Array }): Uint8Array {
  checkArray(array);
  const output = new Output();
  if (options?.buffer) output.write(toBytes(options.buffer));
  const start = output.length;
  let used = 0;
  const next = (): unknown => {
    if (used >= array.length) throw new ArgumentError("too few arguments");
    return array[used++];
  };

  for (const directive of directives(template, "pack")) {
    const { type, count = 1 } = directive;
    const star = count === Infinity;
    if (directive.alignment) output.resize(aligned(directive, output.length, start));
    else if ("aAZ".includes(type)) writePadded(output, toBytes(next() ?? ""), type, count);
    else if ("bBhH".includes(type)) writeDigits(output, toBytes(next() ?? ""), type, count);
    else if ("um".includes(type)) writeLines(output, toBytes(next()), type, star ? 1 : count);
    else if (type === "M") writeQuoted(output, toBytes(next(), toS), star ? 1 : count);
    else if ("xX@".includes(type)) move(output, type, star ? 0 : count);
    else for (let left = star ? array.length - used : count; left > 0; left--) writeNumber(output, next(), directive);
  }
  return output.bytes.slice(0, output.length);
}

function toBytes(value: unknown, toText?: (value: unknown) => string): Uint8Array {
  if (isBytes(value)) return value;
  if (typeof value !== "string" && !toText) throw conversionError(value, "String");
  return encode(toText?.(value) ?? (value as string));
}

function move(output: Output, type: string, count: number): void {
  if (type === "X" && count > output.length) throw new ArgumentError("X outside of string");
  output.resize(type === "@" ? count : output.length + (type === "x" ? count : -count));
}
