import * as A from "@ruby-collections/array-ext";
import fc from "fast-check";
import { RubyArray } from "ruby-collections";
import { expect, test } from "vitest";
import { RUNS, SEED } from "../settings.js";
import { attempt } from "./observe.js";
import { ruby } from "./ruby.js";
import { strayCollection } from "./surfaces.js";
import { between, just, literal, mostly, oneOf, term } from "./terms.js";

const CASES = RUNS * 25;

const text = fc.string({ unit: just(..."aab,,-  \t\n\n\r\v\0.é\u00a0😀"), maxLength: 9, size: "max" });

// Written alike in both languages, and with the same meaning.
const piece = just(...String.raw`a b , [ab] [^a] \w \W \- \. \n [,\-] 😀 [^,]`.split(" "), " ");
const quantified = fc.tuple(piece, just("", "", "*", "+", "?", "*?")).map((parts) => parts.join(""));
const part = oneOf(
  quantified,
  quantified,
  fc.tuple(just("(", "(", "(?=", "(?!"), quantified).map(([open, inner]) => `${open}${inner})`),
  quantified.map((inner) => `(${inner})|(b)`),
  piece.map((inner) => `(?<=${inner})`),
);
const regexp = fc.tuple(fc.array(part, { maxLength: 2 }), just("", "g", "y", "u")).map(([parts, flags]) =>
  term(`Regexp.new('${parts.join("")}')`, () =>
    Object.assign(new RegExp(parts.join("").replaceAll("\\-", flags === "u" ? "\\x2d" : "\\-"), flags), {
      lastIndex: 2,
    }),
  ),
);
const pattern = mostly(
  oneOf(regexp, regexp, just("", " ", "  ", ",", "a", "ab", ".", "\n", "😀", null)),
  just(1, true),
);
const limit = mostly(between(-1, 4), just("x", null, 1.5));
const separator = mostly(just("", "", "", "\n", "\r\n", ",", "a", "aa", "😀", null), just(1, true));
const chomp = fc.boolean().map((on) => term(`chomp: ${on}`, () => ({ chomp: on })));

test.for([
  ["split", oneOf(fc.tuple(), fc.tuple(pattern), fc.tuple(pattern, limit), fc.tuple(pattern, limit))],
  ["scan", fc.tuple(pattern)],
  ["lines", oneOf(fc.tuple(), fc.tuple(chomp), fc.tuple(separator), fc.tuple(separator, chomp))],
  ["chars", fc.tuple()],
])("%s does what CRuby does, as a function and on RubyArray", ([name, rest]) => {
  const calls = fc
    .sample(fc.tuple(text, rest), { seed: SEED, numRuns: CASES })
    // Ruby does not look at the separator of an empty text. "Bad arguments fail at the call", in the manual, covers that.
    .filter(([given, [first]]) => !(name === "lines" && given === "" && [1, true].includes(first)))
    .map((drawn) => drawn.flat().map(literal));
  const sources = calls.map(([receiver, ...args]) => `${receiver.rb}.${name}(${args.map(({ rb }) => rb).join(", ")})`);
  const answers = ruby(sources.map((source) => `attempt { ${source} }`));
  const wrong = calls.flatMap((terms, i) =>
    [A, RubyArray].flatMap((home) => {
      const args = terms.map(({ js }) => js(false));
      const seen = attempt(() => {
        const result = home[name](...args);
        return strayCollection(result, home === RubyArray) ? "the wrong class" : result;
      });
      const untouched = args.every((arg) => !(arg instanceof RegExp) || arg.lastIndex === 2);
      const same = untouched && JSON.stringify(seen) === JSON.stringify(answers[i]);
      return same ? [] : [`${sources[i]}: ${JSON.stringify({ ours: seen, ruby: answers[i] })}`];
    }),
  );
  expect([...new Set(wrong)].sort((a, b) => a.length - b.length).slice(0, 8)).toEqual([]);
});

test("text that is not a string, and an unknown option, are clear errors", () => {
  for (const name of ["split", "scan", "lines", "chars"])
    expect(() => A[name](undefined, "a")).toThrow("no implicit conversion of nil into String");
  expect(() => A.lines("a", /,/)).toThrow("no implicit conversion of RegExp into String");
  expect(() => A.lines("a", { chmop: true })).toThrow('Unknown key: "chmop"');
});

test("a RegExp that cannot take the u flag still works", () => {
  expect(A.split("a{b", /{/)).toEqual(["a", "b"]);
});

test("paragraphs are what CRuby gives", () => {
  const texts = fc.sample(fc.string({ unit: just(..."a\n\n\r"), maxLength: 9, size: "max" }), {
    seed: SEED,
    numRuns: CASES,
  });
  for (const chomp of [true, false])
    expect(texts.map((each) => A.lines(each, "", { chomp }))).toEqual(
      ruby(texts.map((each) => `${literal(each).rb}.lines("", chomp: ${chomp})`)),
    );
});

test.for([
  ["hi 😀", String.raw`\uD83D[\uDE00-\uDE4F]`, ["😀"]],
  ["a😀", String.raw`[\ud800-\udbff][\udc00-\udfff]`, ["😀"]],
  ["😀😀", String.raw`\uD83D\uDE00+`, ["😀😀"]],
  ["[😀]", String.raw`\[(.)]`, [["😀"]]],
  ["{😀}", "{(.)}", [["😀"]]],
  ["b😀", String.raw`\😀`, ["😀"]],
  ["a-😀", String.raw`[\w-.]+.`, ["a-😀"]],
  ["h😀", String.raw`\h.`, ["h😀"]],
  ["\x01😀", String.raw`\01.`, ["\x01😀"]],
  ["aa😀", String.raw`(a)\1(.)`, [["a", "😀"]]],
  ["😀", String.raw`(?!\W)`, [""]],
  ["aaa😀", "a{2,}.", ["aaa😀"]],
])("scan(%j, /%s/) keeps the RegExp's meaning, and cuts no character in two", ([text, source, matches]) => {
  expect(A.scan(text, new RegExp(source))).toEqual(matches);
});

test("a block is refused, and not ignored", () => {
  const calls = [["scan", /a/], ["chars"], ["lines"], ["lines", ","], ["lines", ",", {}], ["split"], ["split", ",", 1]];
  for (const home of [A, RubyArray])
    for (const [name, ...args] of calls)
      expect(() => home[name]("a", ...args, () => {})).toThrow(`${name} takes no block`);
  for (const args of [[], [{}]]) expect(() => A.unpack("a", "C", ...args, () => {})).toThrow("unpack takes no block");
  expect(["ab"].map(A.chars)).toEqual([["a", "b"]]);
});
