import * as A from "@ruby-collections/array-ext";
import fc from "fast-check";
import { RubyArray } from "ruby-collections";
import { expect, test } from "vitest";
import { SEED } from "./compare.js";
import { attempt } from "./observe.js";
import { ruby } from "./ruby.js";
import { strayCollection } from "./surfaces.js";
import { between, just, literal, mostly, oneOf, term } from "./terms.js";

const RUNS = Number(process.env.RUNS ?? 60) * 25;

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
const chomp = fc.boolean().map((on) => term(`chomp: ${on}`, () => ({ chomp: on })));

test.for([
  ["split", oneOf(fc.tuple(), fc.tuple(pattern), fc.tuple(pattern, limit), fc.tuple(pattern, limit))],
  ["scan", fc.tuple(pattern)],
  ["lines", oneOf(fc.tuple(), fc.tuple(chomp))],
  ["chars", fc.tuple()],
])("%s does what CRuby does, as a function and on RubyArray", ([name, rest]) => {
  const calls = fc
    .sample(fc.tuple(text, rest), { seed: SEED, numRuns: RUNS })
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
  expect(() => A.lines("a", "\n")).toThrow('expected { chomp }, got "\\n"');
  expect(() => A.lines("a", { chmop: true })).toThrow('Unknown key: "chmop"');
});

test("a RegExp that cannot take the u flag still works", () => {
  expect(A.split("a{b", /{/)).toEqual(["a", "b"]);
});
