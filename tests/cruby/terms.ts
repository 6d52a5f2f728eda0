// A term is one input, written for both languages. Its JavaScript side is built afresh for each run.
import fc from "fast-check";
import { range, RubyArray, RubyHash } from "ruby-collections";
import { Bag, Version } from "./observe.js";

export interface Term {
  rb: string;
  /** `classes` asks for RubyArray and RubyHash in place of the natives. */
  js: (classes: boolean) => unknown;
  block?: { arity: number; unordered?: boolean; hostile?: string };
  /** The block that a hostile one was made from. */
  harmless?: Term;
}

export const term = (rb: string, js: Term["js"]): Term => ({ rb, js });

export function literal(value): Term {
  if (value?.rb) return value;
  if (Array.isArray(value)) {
    const items = value.map(literal);
    return term(`[${items.map(({ rb }) => rb).join(", ")}]`, (classes) =>
      (classes ? RubyArray : Array).from(items, ({ js }) => js(classes)),
    );
  }
  if (value instanceof Map) {
    const pairs = literal([...value]);
    return term(`${pairs.rb}.to_h`, (classes) =>
      classes ? new RubyHash(pairs.js(true)) : new Map(new RubyHash(pairs.js(false))),
    );
  }
  return term(source(value), () => value);
}

function source(value) {
  if (typeof value === "string")
    return `"${[...value].map((c) => (/[\w .]/.test(c) ? c : `\\u{${c.codePointAt(0).toString(16)}}`)).join("")}"`;
  if (typeof value !== "number") return `${value ?? "nil"}`;
  if (!isFinite(value)) return `${value}`.replace("Infinity", "Float::INFINITY").replace("NaN", "Float::NAN");
  return `${Number.isInteger(value) ? BigInt(value) : value}`;
}

export function rangeTerm(begin, end, excludeEnd): Term {
  const [from, to] = [literal(begin), literal(end)];
  return term(`(${from.rb}${excludeEnd ? "..." : ".."}${to.rb})`, () =>
    range(from.js(true) ?? null, to.js(true) ?? null, { excludeEnd }),
  );
}

export const stepTerm = (base: Term, step): Term =>
  term(`${base.rb}.step(${source(step)})`, () => base.js(true).step(step));

/** Extends a term by a call. */
export const calling = (base: fc.Arbitrary<unknown>, rb: string, js) =>
  base.map(literal).map((inner) => term(inner.rb + rb, (classes) => js(inner.js(classes), classes)));

export const oneOf = (...options) => fc.oneof(...options);
export const just = (...values) => fc.constantFrom(...values);
export const mostly = (usual, rare) => fc.oneof({ arbitrary: usual, weight: 7 }, { arbitrary: rare, weight: 1 });
export const between = (min, max) => fc.integer({ min, max });

// Some are long, to reach the paths that only larger collections take.
export const listOf = (element) =>
  mostly(fc.array(element, { maxLength: 6 }), fc.array(element, { minLength: 17, maxLength: 90, size: "max" }));
export const shortListOf = (element) => fc.array(element, { maxLength: 4 });

export const integer = between(-3, 6);
export const float = oneOf(
  just(0.1, 0.2, 0.3, 1.5, -2.5, 1e-7),
  between(-999, 999).map((n) => n / 100 + 0.001),
);
export const word = just("", "a", "b", "c", "ab", "B", "é", "\uff5e", "😀", "constructor");
export const scalar = oneOf(integer, integer, word, just(undefined, null, true, false, 0.5));
export const value = fc.letrec((tie) => ({
  any: fc.oneof(
    { maxDepth: 3 },
    scalar,
    scalar,
    scalar,
    fc.array(tie("any"), { maxLength: 3 }),
    fc.array(fc.tuple(word, scalar), { maxLength: 2 }).map((pairs) => new Map(pairs)),
  ),
})).any;
export const wrong = just("x", undefined, true, [1], 1.5, -1.5, NaN, Infinity, new Map());
export const index = mostly(between(-8, 8), wrong);
export const count = mostly(between(-1, 5), wrong);

export const numbers = oneOf(listOf(integer), listOf(between(-1e6, 1e6)), listOf(oneOf(integer, float)));
export const sortable = oneOf(numbers, listOf(word), listOf(shortListOf(integer)), listOf(integer.map(version)));
export const array = oneOf(listOf(value), listOf(value), listOf(integer), listOf(word), listOf(float));
export const sorted = listOf(integer).map((list) => list.sort((a, b) => a - b));
export const otherArray = mostly(array, just(1, undefined, "a", new Map()));
export const pairs = listOf(mostly(fc.tuple(value, value), value));
export const rows = between(0, 3).chain((width) =>
  shortListOf(mostly(fc.array(value, { minLength: width, maxLength: width }), value)),
);

const mapOf = (key) => listOf(fc.tuple(key, value)).map((entries) => new Map(entries));
export const key = oneOf(word, word, value);
export const plainHash = oneOf(mapOf(word), mapOf(scalar), mapOf(value));
export const otherHash = mostly(plainHash, just(1, undefined, [["a", 1]]));

const configured = (rb, js) =>
  calling(plainHash, `.tap { it.${rb} }`, (hash) => (js(hash), hash)).map((hash) => ({ ...hash, classesOnly: true }));
export const hash = mostly(
  plainHash,
  oneOf(
    configured("default = 7", (h) => (h.default = 7)),
    configured(
      "default_proc = proc { |_, key| [key] }",
      (h) => (h.defaultProc = (_, missing) => RubyArray.of(missing)),
    ),
  ),
);

export function version(n) {
  return term(`Version.new(${n})`, () => new Version(n));
}

export const rangeOf = (begin, end = begin) => fc.tuple(begin, end, fc.boolean()).map((parts) => rangeTerm(...parts));
export const orOpen = (end) => mostly(end, just(null));
export const indexRange = mostly(
  rangeOf(orOpen(between(-8, 8))),
  oneOf(rangeOf(just(0.5, 2.5, -1.5)), rangeOf(just("a", "b"))),
);
export const indexSequence = fc
  .tuple(rangeOf(between(-8, 8), orOpen(between(-8, 8))), just(-3, -2, -1, 1, 2, 3, 0.5))
  .map((parts) => stepTerm(...parts));

const letters = just(
  "a",
  "c",
  "e",
  "z",
  "A",
  "aa",
  "ad",
  "Az",
  "Bb",
  "8",
  "9",
  "12",
  "08",
  "a8",
  "b1",
  "1.9",
  "2.1",
  "",
  "-",
  "zz",
);
export const finiteRange = oneOf(
  rangeOf(integer),
  rangeOf(integer),
  rangeOf(integer, float),
  rangeOf(letters),
  rangeOf(integer.map(version)),
);
export const anyRange = oneOf(
  finiteRange,
  rangeOf(orOpen(integer)),
  rangeOf(orOpen(oneOf(float, integer))),
  rangeOf(orOpen(letters)),
  rangeOf(just(2n ** 64n, 2n ** 64n + 3n, 2n ** 64n + 7n)),
);
export const rangeValue = oneOf(integer, integer, float, letters, integer.map(version), just(undefined));
export const sequence = fc.tuple(rangeOf(integer), just(-2, -1, 1, 2, 3)).map((parts) => stepTerm(...parts));
export const bag = (items) =>
  items.map(literal).map((list) => term(`Bag.new(${list.rb})`, (classes) => new Bag(list.js(classes))));

export const pattern = oneOf(
  value,
  rangeOf(orOpen(integer)),
  just(
    term("/a/", () => /a/g),
    term("String", () => String),
    term("Numeric", () => Number),
    term("Array", () => Array),
    term("Set[1, 2]", () => new Set([1, 2])),
  ),
);
