import { compare } from "@ruby-collections/kernel";

const NUMBER = /^\d+$/;
const CHARACTER = /^.$/su;
const WRAPS: Record<string, string> = { z: "a", Z: "A", 9: "0" };

function shifted(character: string, by: number): string {
  const point = character.codePointAt(0)! + by;
  // Surrogates are not characters.
  return String.fromCodePoint(point >= 0xd800 && point <= 0xdfff ? point + by * 0x800 : point);
}

/** Ruby's `String#succ`: `"az"` becomes `"ba"`, and `"1.9"` becomes `"2.0"`. */
export function succ(text: string): string {
  const characters = [...text];
  const kindAt = (i: number): number => (/\p{L}/u.test(characters[i]) ? 1 : /\d/.test(characters[i]) ? 2 : 0);
  let carry = -1;
  for (let i = characters.length - 1; i >= 0; i--) {
    if (!kindAt(i)) continue;
    // A carry crosses punctuation only between two digits or two letters.
    if (carry > i + 1 && kindAt(i) !== kindAt(carry)) break;
    const wrapped = WRAPS[characters[i]];
    characters[i] = wrapped ?? shifted(characters[i], 1);
    if (!wrapped) return characters.join("");
    carry = i;
  }
  if (carry >= 0) characters.splice(carry, 0, characters[carry] === "0" ? "1" : characters[carry]);
  else if (text) characters.push(shifted(characters.pop()!, 1));
  return characters.join("");
}

export function isCharacter(value: unknown): value is string {
  return typeof value === "string" && CHARACTER.test(value);
}

/** Goes through single characters by code point, upwards or downwards. */
export function* characters(
  begin: string,
  end: string | undefined,
  step: number,
  excludeEnd: boolean,
): Generator<string> {
  const last = end ?? "\0";
  for (let current = begin; compare(current, last) !== step; current = shifted(current, step)) {
    if (current !== last || !excludeEnd) yield current;
    if (current === last) return;
  }
}

/** The strings that `String#upto` gives in Ruby. */
export function* strings(begin: string, end: string | undefined, excludeEnd: boolean): Generator<string> {
  if (end === undefined) {
    for (let current = begin; ; current = succ(current)) {
      yield current;
      if (!current) return;
    }
  }
  if (isCharacter(begin) && isCharacter(end)) return yield* characters(begin, end, 1, excludeEnd);
  if (NUMBER.test(begin) && NUMBER.test(end)) {
    for (let n = BigInt(begin), last = BigInt(end) - (excludeEnd ? 1n : 0n); n <= last; n++)
      yield `${n}`.padStart(begin.length, "0");
    return;
  }
  if (compare(begin, end) === 1) return;

  // `succ` may step over the end, so a string that has outgrown it stops the walk too.
  for (let current = begin, beyond = succ(end); current !== beyond;) {
    if (current !== end || !excludeEnd) yield current;
    if (current === end) return;
    current = succ(current);
    if (!current || current.length > end.length) return;
  }
}

/** `("a".."aaa").step("a")`: a string as the step is appended each time. */
export function* appending(
  begin: string,
  end: string | undefined,
  suffix: string,
  excludeEnd: boolean,
): Generator<string> {
  let current = begin;
  if (suffix) for (; end === undefined || compare(current, end) === -1; current += suffix) yield current;
  if (current === end && !excludeEnd) yield current;
}
