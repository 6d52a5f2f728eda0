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
}

const TYPES = "aAZbBhHumMUwxX@cCsSiIlLqQjJnNvVdDfFeEgG";
const SIZED_TYPES = "sSiIlLqQjJ";

/** Yields directives one at a time, since Ruby reports a bad one only after running those before it. */
export function* directives(template: string, operation: "pack" | "unpack"): Generator<Directive> {
  if (typeof template !== "string") throw conversionError(template, "String");
  for (const match of template.matchAll(/[ \t-\r]|#[^\n]*|([^])([_!<>]*)(\*|\d*)/gu)) {
    const [text, type, modifiers, count] = match;
    if (!type) continue;
    if (type > "\x7f") throw unknownDirective(type, template, operation);
    let byteOrder = "";
    for (const modifier of modifiers) {
      if (!SIZED_TYPES.includes(type)) throw new ArgumentError(`'${modifier}' allowed only after types ${SIZED_TYPES}`);
      if (modifier !== "<" && modifier !== ">") continue;
      if (byteOrder) throw new RangeError("Can't use both '<' and '>'");
      byteOrder = modifier;
    }
    if (+count >= 2 ** 63) throw new RangeError("pack length too big");
    if (!TYPES.includes(type)) throw unknownDirective(type, template, operation);
    yield {
      type,
      count: count === "*" ? Infinity : count ? +count : undefined,
      native: /[_!]/.test(modifiers),
      byteOrder,
      last: match.index + text.length === template.length,
    };
  }
}

function unknownDirective(type: string, template: string, operation: string): ArgumentError {
  if (type === "%") return new ArgumentError("% is not supported");
  if (type === "p" || type === "P") return new ArgumentError(`'${type}' is not supported: JavaScript has no pointers`);
  const shown = /[ -~]/.test(type) ? type : `\\x${encode(type)[0].toString(16).padStart(2, "0")}`;
  return new ArgumentError(`unknown ${operation} directive '${shown}' in '${printable(template.slice(0, 200))}'`);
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
export function layoutOf({ type, native, byteOrder }: Directive): { size: number; little: boolean; float: boolean } {
  const size = /c/i.test(type)
    ? 1
    : /[sSnv]/.test(type)
      ? 2
      : /[qQjJdDEG]/.test(type) || (native && /l/i.test(type))
        ? 8
        : 4;
  return { size, little: byteOrder !== ">" && !/[ng]/i.test(type), float: /[defg]/i.test(type) };
}
