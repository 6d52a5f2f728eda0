import { ArgumentError } from "@ruby-collections/kernel";
import { conversionError } from "@ruby-collections/kernel/internal";
import { encode } from "./text.js";

export interface Directive {
  type: string;
  /** Absent when none was given, and Infinity for `*`. */
  count: number | undefined;
  native: boolean;
  /** `<`, `>` or nothing. */
  byteOrder: string;
  last: boolean;
  /** For `x!` and `@!`, the number of bytes to whose next multiple they move. */
  alignment?: number;
}

type Operation = "pack" | "unpack";

const FIXED_TYPES = "cCsSiIlLqQjJnNvVdDfFeEgG";
const TYPES = `aAZbBhHumMUwRrxX@${FIXED_TYPES}`;
const SIZED_TYPES = "sSiIlLqQjJ";

// A space, a comment, an alignment, or any other directive.
const TOKEN = /[ \t-\r]|#[^\n]*|([x@])!(?:(\d+)|([^]?)([_!<>]*))|([^])([_!<>]*)(\*|\d*)/gu;

/** Yields directives one at a time, since Ruby reports a bad one only after running those before it. */
export function* directives(template: string, operation: Operation): Generator<Directive> {
  if (typeof template !== "string") throw conversionError(template, "String");
  for (const match of template.matchAll(TOKEN)) {
    const [text, aligner, bytes, model, modelModifiers, type, modifiers, count] = match;
    const last = match.index + text.length === template.length;
    if (aligner) {
      const alignment = bytes ? checkAlignment(+bytes) : alignmentOf(model, modelModifiers, template);
      yield { ...readModifiers(aligner, ""), count: undefined, last, alignment };
    }
    if (!type) continue;
    if (type > "\x7f") throw unknownDirective(type, template, operation);
    const form = readModifiers(type, modifiers);
    if (+count >= 2 ** 63) throw new RangeError("pack length too big");
    if (!TYPES.includes(type) && !(type === "^" && operation === "unpack"))
      throw unknownDirective(type, template, operation);
    yield { ...form, count: count === "*" ? Infinity : count ? +count : undefined, last };
  }
}

type Form = Pick<Directive, "type" | "native" | "byteOrder">;

function readModifiers(type: string, modifiers: string): Form {
  let byteOrder = "";
  for (const modifier of modifiers) {
    if (!SIZED_TYPES.includes(type)) throw new ArgumentError(`'${modifier}' allowed only after types ${SIZED_TYPES}`);
    if (modifier !== "<" && modifier !== ">") continue;
    if (byteOrder) throw new RangeError("Can't use both '<' and '>'");
    byteOrder = modifier;
  }
  return { type, native: /[_!]/.test(modifiers), byteOrder };
}

function checkAlignment(bytes: number): number {
  if (bytes === 0 || bytes >= 2 ** 63) throw new RangeError("invalid alignment");
  return bytes;
}

/** The alignment that a number of the given type needs, as in `x!q`. */
function alignmentOf(type: string, modifiers: string, template: string): number {
  if (!type) throw new ArgumentError("missing alignment");
  const form = readModifiers(type, modifiers);
  if (form.byteOrder) throw new ArgumentError("endian modifier is not allowed for alignment");
  if (type === "p" || type === "P") return 8;
  if (!FIXED_TYPES.includes(type)) throw unknownType(type, template, "alignment");
  return layoutOf(form).size;
}

/** The next aligned position. `x!` counts from `start`, where the call began, and `@!` from the first byte. */
export function aligned({ type, alignment = 1 }: Directive, position: number, start: number): number {
  const origin = type === "x" ? start : 0;
  return origin + Math.ceil((position - origin) / alignment) * alignment;
}

function unknownDirective(type: string, template: string, operation: Operation): ArgumentError {
  if (type === "%") return new ArgumentError("% is not supported");
  if (type === "p" || type === "P") return new ArgumentError(`'${type}' is not supported: JavaScript has no pointers`);
  return unknownType(type, template, operation);
}

function unknownType(type: string, template: string, role: Operation | "alignment"): ArgumentError {
  const shown = /[ -~]/.test(type) ? type : `\\x${encode(type)[0].toString(16).padStart(2, "0")}`;
  return new ArgumentError(`unknown ${role} directive '${shown}' in '${printable(template.slice(0, 200))}'`);
}

function printable(template: string): string {
  if (!/\p{Cc}/u.test(template)) return template;
  return template.replace(/[^ -~]/gu, (character) => {
    const point = character.codePointAt(0)!;
    const hex = point.toString(16).toUpperCase().padStart(4, "0");
    const escape = point === 0 ? "0" : point === 27 ? "e" : point === 127 ? "c?" : "abtnvfr"[point - 7];
    return `\\${escape ?? (hex.length > 4 ? `u{${hex}}` : `u${hex}`)}`;
  });
}

/** How a fixed-width number is stored. Native sizes are those of a 64-bit little-endian machine. */
export function layoutOf({ type, native, byteOrder }: Form): { size: number; little: boolean; float: boolean } {
  const size = /c/i.test(type)
    ? 1
    : /[sSnv]/.test(type)
      ? 2
      : /[qQjJdDEG]/.test(type) || (native && /l/i.test(type))
        ? 8
        : 4;
  return { size, little: byteOrder !== ">" && !/[ng]/i.test(type), float: /[defg]/i.test(type) };
}
