import { ArgumentError } from "@ruby-collections/kernel";
import { checkSize, className, conversionError, toInteger } from "@ruby-collections/kernel/internal";
import { refuseBlock } from "../text/matching.js";
import { readCodePoint, readCompressed, readFixed, readLeb128 } from "./read-numbers.js";
import { readBase64, readDigits, readPadded, readQuoted, readUuencoded } from "./read-strings.js";
import { aligned, type Directive, directives, layoutOf } from "./template.js";
import { decode, encode, isBytes } from "./text.js";

/**
 * Decodes bytes, or a string's UTF-8, following a template of Ruby's directives. 64-bit integers come back as
 * bigints. Text comes back as a string, or as bytes when it is not valid UTF-8. A negative `offset` counts from
 * the end. Ruby's `String#unpack`.
 *
 * @example
 * unpack(new Uint8Array([0, 1, 97, 98, 0]), "n Z3"); // => [1, "ab"]
 */
export function unpack(
  data: Uint8Array | string,
  template: string,
  options?: { offset?: number },
): (number | bigint | string | Uint8Array | undefined)[];
export function unpack(
  data: Uint8Array | string,
  template: string,
  options?: { offset?: number },
  ...[block]: unknown[]
): unknown[] {
  refuseBlock("unpack", [data, block ?? options]);
  if (typeof data !== "string" && !isBytes(data)) throw notBytes(data);
  const bytes = typeof data === "string" ? encode(data) : data;
  const offset = toInteger(options?.offset ?? 0);
  if (Math.abs(offset) > bytes.length) throw new ArgumentError("offset outside of string");
  const start = offset < 0 ? bytes.length + offset : offset;
  let position = start;

  const result: unknown[] = [];
  for (const directive of directives(template, "unpack")) {
    const rest = bytes.subarray(position);
    // A bare `@` goes to 0, except that at the very end of a template Ruby reads it as `@1`.
    const { type, count = type === "@" && !directive.last ? 0 : 1 } = directive;
    if (type === "^") {
      result.push(position);
    } else if ("xX@".includes(type)) {
      const distance = count === Infinity ? rest.length : count;
      if (directive.alignment) position = aligned(directive, position, start);
      else position = type === "@" ? distance : position + (type === "x" ? distance : -distance);
      if (position < 0 || position > bytes.length) throw new ArgumentError(`${type} outside of string`);
    } else if ("aAZbBhHumM".includes(type)) {
      const [text, used] = readString(rest, type, count);
      result.push(decode(text));
      position += used;
    } else {
      position += readNumbers(rest, directive, count, result);
    }
  }
  return result;
}

function notBytes(data: unknown): TypeError {
  const name = className(data);
  const buffer = ArrayBuffer.isView(data) ? "data.buffer, data.byteOffset, data.byteLength" : "data";
  return ArrayBuffer.isView(data) || name.endsWith("ArrayBuffer")
    ? new TypeError(`unpack takes a Uint8Array, and not ${name}; pass new Uint8Array(${buffer})`)
    : conversionError(data, "String");
}

function readString(bytes: Uint8Array, type: string, count: number): [text: Uint8Array, used: number] {
  if (type === "m") return readBase64(bytes, count === 0);
  if (type === "u") return readUuencoded(bytes);
  if (type === "M") return readQuoted(bytes);
  return ("aAZ".includes(type) ? readPadded : readDigits)(bytes, type, count);
}

/** Appends up to `count` numbers to `result`, and returns how many bytes they took. */
function readNumbers(bytes: Uint8Array, directive: Directive, count: number, result: unknown[]): number {
  let used = 0;
  if ("Uw".includes(directive.type)) {
    for (; count > 0 && used < bytes.length; count--) {
      const [value, end] = (directive.type === "U" ? readCodePoint : readCompressed)(bytes, used);
      if (value !== undefined) checkSize(result.push(value));
      used = end;
    }
    return used;
  }

  if ("Rr".includes(directive.type)) {
    // A number that is cut short or missing is nil, unless the count is `*`.
    if (count < Infinity) checkSize(result.length + count);
    for (; count > 0 && (used < bytes.length || count < Infinity); count--) {
      const [value, end] = readLeb128(bytes, used, directive.type === "r");
      if (value !== undefined || count < Infinity) checkSize(result.push(value));
      used = end;
    }
    return used;
  }

  const layout = layoutOf(directive);
  const available = Math.floor(bytes.length / layout.size);
  const wanted = count === Infinity ? available : count;
  checkSize(result.length + wanted);
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  for (let i = 0; i < wanted; i++)
    result.push(i < available ? readFixed(view, i * layout.size, directive.type, layout) : undefined);
  return Math.min(wanted, available) * layout.size;
}
