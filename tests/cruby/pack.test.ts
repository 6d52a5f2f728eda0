import { pack, unpack } from "@ruby-collections/array-ext";
import fc from "fast-check";
import { expect, test } from "vitest";
import { RUNS, SEED } from "../settings.js";
import { attempt } from "./observe.js";
import { NATIVE_RUBY, ruby } from "./ruby.js";
import { just, literal, mostly, oneOf } from "./terms.js";

const CASES = RUNS * 100;
const count = just("", "", "", "*", "*", "0", "1", "2", "3", "4", "7", "9", "70");
const order = just("", "", "<", ">");
const integer = oneOf(
  fc.integer({ min: -300, max: 300 }),
  fc.integer({ min: -(2 ** 30), max: 2 ** 30 }),
  fc.bigInt({ min: -(2n ** 70n), max: 2n ** 70n }),
);
const text = fc.string({ unit: just(..."ab01fZ =\t\n\0é😀"), maxLength: 100, size: "medium" });

const directive = (type, values) =>
  fc.record({
    text: fc.tuple(type, count).map((parts) => parts.join("")),
    values: fc.array(mostly(values, mostly(values, just(null, "x", 1.5, true))), { minLength: 1, maxLength: 3 }),
  });
const sized = (...types) => fc.tuple(just(...types), order).map((parts) => parts.join(""));

const DIRECTIVE = oneOf(
  directive(oneOf(just(..."cCnNvVw"), sized(..."sSiIlLqQjJ", "s_", "I!", "l_", "L!", "q_", "J!")), integer),
  directive(
    just("U"),
    fc.integer({ min: -2, max: 0x3fffffff }).chain((n) => just(n, n >> 10, n >> 20)),
  ),
  directive(
    just(..."dDfFeEgG"),
    fc.double().filter((n) => !Object.is(n, -0)),
  ),
  directive(just(..."aAZbBhH"), text),
  directive(just(..."umM"), text),
  directive(just(..."xX@"), integer).map(({ text }) => ({ text, values: [] })),
  directive(just(" ", "\n", "#note\n"), integer).map(({ text }) => ({ text: text.replace(/[\d*]/g, ""), values: [] })),
);
const TEMPLATE = fc.array(DIRECTIVE, { minLength: 1, maxLength: 3 }).map((parts) => ({
  template: parts.map(({ text }) => text).join(""),
  values: parts.flatMap(({ values }) => values),
}));
// No modifier follows a NUL: CRuby mistakes that for the end of a C string, and picks another of its errors.
const NOISE = fc
  .string({ unit: just(..."CsnaZxX@Uwy%_!<>*129# \n\t\0\x01\x7fé"), maxLength: 6 })
  .filter((noise) => !/\d{3}|\0[_!<>]/.test(noise))
  .map((template) => ({ template, values: [1, 2, 3] }));

// The WebAssembly build is 32-bit, so it is asked for the 64-bit directives that the native ones mean here.
const widened = (template) =>
  NATIVE_RUBY
    ? template
    : template.replace(/([lL])[_!]|([jJ])/g, (_, long, pointer) => (/[lj]/.test(long ?? pointer) ? "q" : "Q"));
const errorClass = (answer) => (answer?.error === "FloatDomainError" ? { ...answer, error: "RangeError" } : answer);

const shortest = (reports) =>
  reports
    .map((report) => JSON.stringify(report))
    .sort((a, b) => a.length - b.length)
    .slice(0, 12);

test("pack agrees with CRuby on templates good and bad", () => {
  const cases = fc.sample(mostly(TEMPLATE, NOISE), { seed: SEED, numRuns: CASES });
  const answers = ruby(
    cases.map(
      ({ template, values }) => `attempt { ${literal(values).rb}.pack(${literal(widened(template)).rb}).bytes }`,
    ),
  );
  const wrong = cases
    .map(({ template, values }, i) => ({
      template,
      values,
      ours: attempt(() => [...pack(values, template)]),
      ruby: errorClass(answers[i]),
    }))
    .filter(({ ours, ruby }) => !agree(ours, ruby));
  expect(shortest(wrong)).toEqual([]);
  expect(answers.filter(Array.isArray).length).toBeGreaterThan(CASES / 4);
});

// 32-bit Ruby gives up on a large code point sooner, and so with another message.
const agree = (ours, theirs) =>
  JSON.stringify(ours) === JSON.stringify(theirs) ||
  (!NATIVE_RUBY && ours.error === "RangeError" && /too big to convert|out of range of integer/.test(theirs.message));

test("unpack agrees with CRuby on packed, damaged and random bytes", () => {
  const junk = oneOf(
    fc.uint8Array({ maxLength: 24 }),
    fc.string({ unit: just(..."AQg/+=== \n\r#$`0aF"), maxLength: 14 }).map((s) => new TextEncoder().encode(s)),
  );
  const cases = fc
    .sample(fc.tuple(mostly(TEMPLATE, NOISE), junk, fc.nat(3)), { seed: SEED, numRuns: CASES })
    .map(([{ template, values }, random, damage]) => {
      const packed = attempt(() => [...pack(values, template)]);
      return { template, bytes: packed.error || damage === 3 ? [...random] : packed.slice(0, packed.length - damage) };
    });
  const answers = ruby(
    cases.map(({ template, bytes }) => `attempt { [${bytes}].pack("C*").unpack(${literal(widened(template)).rb}) }`),
  );
  const wrong = cases
    .map((given, i) => ({
      ...given,
      ours: attempt(() => unpack(Uint8Array.from(given.bytes), given.template)),
      ruby: answers[i],
    }))
    .filter(({ ours, ruby }) => JSON.stringify(ours) !== JSON.stringify(ruby));
  expect(shortest(wrong)).toEqual([]);
});

test.for([
  ["C*", fc.nat(255)],
  ["s>*", fc.integer({ min: -32768, max: 32767 })],
  ["N*", fc.nat(2 ** 32 - 1)],
  ["l<*", fc.integer()],
  ["q>*", fc.bigInt({ min: -(2n ** 63n), max: 2n ** 63n - 1n })],
  ["J*", fc.bigInt({ min: 0n, max: 2n ** 64n - 1n })],
  ["G*", fc.double()],
  ["e*", fc.float()],
  ["U*", fc.nat(0x7fffffff)],
  ["w*", oneOf(fc.maxSafeNat(), fc.bigInt({ min: 2n ** 53n, max: 2n ** 200n }))],
])("%s round-trips numbers", ([template, number]) => {
  fc.assert(
    fc.property(fc.array(number), (values) => void expect(unpack(pack(values, template), template)).toEqual(values)),
    { seed: SEED },
  );
});

test.for(["a*", "m", "m0", "m9", "u", "u63", "M", "M5"])("%s round-trips text and bytes", (template) => {
  const binary = fc.uint8Array({ maxLength: 200 }).map((bytes) => Uint8Array.of(0xff, ...bytes));
  const data = oneOf(fc.string({ unit: "grapheme", maxLength: 200, size: "medium" }), binary);
  fc.assert(
    fc.property(data, (value) => void expect(unpack(pack([value], template), template)).toEqual([value])),
    { seed: SEED },
  );
});
