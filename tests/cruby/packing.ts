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
export const integer = oneOf(
  fc.integer({ min: -300, max: 300 }),
  fc.integer({ min: -(2 ** 30), max: 2 ** 30 }),
  fc.bigInt({ min: -(2n ** 70n), max: 2n ** 70n }),
);
const text = fc.string({ unit: just(..."ab01fZ =\t\n\0é😀"), maxLength: 100, size: "medium" });

export const directive = (type, values) =>
  fc.record({
    text: fc.tuple(type, count).map((parts) => parts.join("")),
    values: fc.array(mostly(values, mostly(values, just(null, "x", 1.5, true))), { minLength: 1, maxLength: 3 }),
  });
const sized = (...types) => fc.tuple(just(...types), order).map((parts) => parts.join(""));

export const DIRECTIVE = oneOf(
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

// No modifier follows a NUL: CRuby mistakes that for the end of a C string, and picks another of its errors.
export const noiseOf = (letters) =>
  fc.string({ unit: just(...letters), maxLength: 6 }).filter((noise) => !/\d{3}|\0[_!<>]/.test(noise));

// The WebAssembly build is 32-bit, so it is asked for the 64-bit directives that the native ones mean here.
const widened = (template) =>
  NATIVE_RUBY
    ? template
    : template.replace(/([lL])[_!]|([jJ])/g, (_, long, pointer) => (/[lj]/.test(long ?? pointer) ? "q" : "Q"));
const asWritten = (answer, template) =>
  answer.message
    ? { ...answer, message: answer.message.replace(`'${widened(template)}'`, () => `'${template}'`) }
    : answer;
const errorClass = (answer) => (answer?.error === "FloatDomainError" ? { ...answer, error: "RangeError" } : answer);

const shortest = (reports) =>
  reports
    .map((report) => JSON.stringify(report, (_, value) => (typeof value === "bigint" ? `${value}n` : value)))
    .sort((a, b) => a.length - b.length)
    .slice(0, 12);

// 32-bit Ruby gives up on a large code point sooner, and so with another message.
const agree = (ours, theirs) =>
  JSON.stringify(ours) === JSON.stringify(theirs) ||
  (!NATIVE_RUBY && ours.error === "RangeError" && /too big to convert|out of range of integer/.test(theirs.message));

/** Compares `pack` and `unpack` with CRuby's, on templates made of these directives and on noise. */
export function testPacking(directives, noise, { offsets = just(0), buffers = just("") } = {}) {
  const templates = mostly(
    fc.array(directives, { minLength: 1, maxLength: 3 }).map((parts) => ({
      template: parts.map(({ text }) => text).join(""),
      values: parts.flatMap(({ values }) => values),
    })),
    noise.map((template) => ({ template, values: [1, 2, 3] })),
  );

  test("pack agrees with CRuby on templates good and bad", () => {
    const cases = fc
      .sample(fc.tuple(templates, buffers), { seed: SEED, numRuns: CASES })
      .map(([given, buffer]) => ({ ...given, buffer }));
    const answers = ruby(
      cases.map(
        ({ template, values, buffer }) =>
          `attempt { ${literal(values).rb}.pack(${literal(widened(template)).rb}${buffer && `, buffer: "${buffer}".b`}).bytes }`,
      ),
    );
    const wrong = cases
      .map(({ template, values, buffer }, i) => ({
        template,
        values,
        buffer,
        ours: attempt(() => [...pack(values, template, buffer ? { buffer: Buffer.from(buffer) } : undefined)]),
        ruby: errorClass(asWritten(answers[i], template)),
      }))
      .filter(({ ours, ruby }) => !agree(ours, ruby));
    expect(shortest(wrong)).toEqual([]);
    expect(answers.filter(Array.isArray).length).toBeGreaterThan(CASES / 4);
  });

  test("unpack agrees with CRuby on packed, damaged and random bytes", () => {
    const junk = oneOf(
      fc.uint8Array({ maxLength: 24 }),
      fc.string({ unit: just(..."AQg/+=== \n\r#$`0aF"), maxLength: 14 }).map((s) => new TextEncoder().encode(s)),
    );
    const cases = fc
      .sample(fc.tuple(templates, junk, fc.nat(3), offsets), { seed: SEED, numRuns: CASES })
      .map(([{ template, values }, random, damage, offset]) => {
        const packed = attempt(() => [...pack(values, template)]);
        return {
          template,
          offset,
          bytes: packed.error || damage === 3 ? [...random] : packed.slice(0, packed.length - damage),
        };
      });
    const answers = ruby(
      cases.map(
        ({ template, bytes, offset }) =>
          `attempt { [${bytes}].pack("C*").unpack(${literal(widened(template)).rb}, offset: ${offset}) }`,
      ),
    );
    const wrong = cases
      .map((given, i) => ({
        ...given,
        ours: attempt(() => unpack(Uint8Array.from(given.bytes), given.template, { offset: given.offset })),
        ruby: asWritten(answers[i], given.template),
      }))
      .filter(({ ours, ruby }) => JSON.stringify(ours) !== JSON.stringify(ruby));
    expect(shortest(wrong)).toEqual([]);
  });
}
