import { isDeepStrictEqual } from "node:util";
import { pack, unpack } from "@ruby-collections/array-ext";
import { Enumerator, equal, range, RubyArray, RubyHash, RubySet } from "ruby-collections";
import { attempt, Version } from "./observe.js";
import { ruby } from "./ruby.js";

const A = (...elements) => RubyArray.of(...elements);
const errorIn = ({ result }) => (result?.error ? result : result?.items?.error ? result.items : undefined);
const resizes = ({ block }) => ["pop", "shift", "push", "clear"].includes(block?.block.hostile);

/** Tells whether the two outcomes agree on the part that `view` picks out. */
export const agreeOn = ({ expected, seen }, view) => isDeepStrictEqual(view(expected), view(seen));
export const inAnyOrder = (outcome) =>
  JSON.stringify(outcome, (key, items) => (key === "set" || key === "hash" ? items.map(inAnyOrder).sort() : items));
const agreeAfter = (call, reword) =>
  agreeOn(call, (outcome) => JSON.stringify(outcome, (key, text) => (key === "message" ? reword(text) : text)));

/**
 * Every deliberate difference from Ruby. docs/guides/differences.md lists them under the same names.
 *
 * `examples` are `[Ruby, ours, our result]`; differences.test.ts checks that we give that result and Ruby does not.
 * `excuses` recognises the difference when the comparison runs into it. Any other mismatch fails.
 */
export const DIFFERENCES = [
  {
    name: "Native calls keep their native meaning",
    examples: [
      ["[1, 2, 3].slice(1, 2)", () => A(1, 2, 3).slice(1, 2), [2]],
      ["(Set[1, 2] & Set[2, 1]).to_a", () => RubySet.of(1, 2).intersection(RubySet.of(2, 1)).toA(), [1, 2]],
      ["{}.clear", () => new RubyHash().clear(), null],
    ],
    excuses: (call) =>
      (call.rubyClass === "Array" && /^(map|filter|find|flat_map)$/.test(call.method) && resizes(call)) ||
      (/^(&|intersection)$/.test(call.method) && /^Set/.test(call.args[0]?.rb) && agreeOn(call, inAnyOrder)) ||
      (/Hash|Set/.test(call.rubyClass) &&
        call.method === "clear" &&
        agreeOn(call, ({ receiver, result }) => [receiver, result?.error])),
  },
  {
    name: "`fetchValues` takes ranges",
    examples: [["[1, 2].fetch_values(0..1)", () => A(1, 2).fetchValues(range(0, 1)), [1, 2]]],
  },
  {
    name: "A whole number is an Integer",
    examples: [["(1.0..3.0).to_a", () => range(1.0, 3.0).toA(), [1, 2, 3]]],
    excuses: (call) => agreeAfter(call, (text) => text.replace(/(coerced into|element type) Float/, "$1 Integer")),
  },
  {
    name: "Strings stand in for symbols",
    examples: [["{ a: 1 }.inspect", () => RubyHash.from({ a: 1 }).inspect(), '{"a" => 1}']],
  },
  {
    name: "A predicate is judged by JavaScript",
    examples: [["[0, 1].select { it }", () => A(0, 1).select((n) => n), [1]]],
  },
  { name: "NaN equals NaN", examples: [["[0.0 / 0] == [0.0 / 0]", () => equal([NaN], [NaN]), true]] },
  {
    name: "A step must move",
    examples: [
      [
        "(1..3).step(Float::NAN).first(1)",
        () => range(1, 3).step(NaN),
        { error: "ArgumentError", message: "step can't be NaN" },
      ],
      [
        '("a".."c").step(0).to_a',
        () => range("a", "c").step(0),
        { error: "ArgumentError", message: "step can't be 0" },
      ],
    ],
    excuses: ({ seen, args }) => args[0]?.rb === "0" && seen.result?.message === "step can't be 0",
  },
  {
    name: "Your own classes step by `succ`",
    examples: [
      [
        "(Version.new(1)..Version.new(3)).step(2).to_a",
        () => range(new Version(1), new Version(3)).step(2).toA(),
        ["v1", "v3"],
      ],
    ],
    excuses: (call) =>
      errorIn(call.expected)?.message === "undefined method '+' for an instance of Version" &&
      !/method/.test(errorIn(call.seen)?.message),
  },
  {
    name: "Beyond ASCII, `succ` is the next code point",
    examples: [['("\\u00d6"..).first(2)', () => range("Ö", null).first(2), ["Ö", "×"]]],
  },
  {
    name: "A key may be added while iterating",
    examples: [["h = { 1 => 1 }; h.each { h[2] = 2 }.size", () => grown().size, 2]],
  },
  {
    name: "`random` is a function",
    examples: [["[1, 2].sample(random: -> { 0.9 })", () => A(1, 2).sample({ random: () => 0.9 }), 2]],
  },
  {
    name: "`pack` is 64-bit and has no pointers",
    examples: [
      ['[1].pack("j").size', () => pack([1], "j").length, 8],
      [
        '[nil].pack("p").size',
        () => pack([null], "p"),
        { error: "ArgumentError", message: "'p' is not supported: JavaScript has no pointers" },
      ],
      [
        '"".unpack("P")',
        () => unpack("", "P"),
        { error: "ArgumentError", message: "'P' is not supported: JavaScript has no pointers" },
      ],
    ],
  },
  {
    name: "Sorts are stable",
    examples: [
      [
        "(0..19).sort_by { it % 3 }.first(4)",
        () =>
          range(0, 19)
            .sortBy((n) => n % 3)
            .first(4),
        [0, 3, 6, 9],
      ],
    ],
    // A different algorithm meets a different pair first.
    excuses: (call) =>
      /^(sort|min|max)/.test(call.method) &&
      [call.expected, call.seen].every((outcome) => /^comparison of .* failed$/.test(errorIn(outcome)?.message)) &&
      agreeOn(call, ({ receiver }) => receiver),
  },
  {
    name: "`entries` is `toA`",
    examples: [["[].then { it.entries.equal?(it) }", () => [A()].every((list) => list.toA() === list), true]],
    excuses: ({ method, expected, seen }) =>
      method === "entries" && seen.result === "the receiver" && isDeepStrictEqual(expected.result, seen.receiver),
  },
  {
    name: "`size` is a number",
    examples: [["(0..2**64).size", () => range(0n, 2n ** 64n).size, { big: `${2n ** 64n}` }]],
    excuses: ({ method, expected, seen }) =>
      method === "size" && Number(expected.result.big) === Number(seen.result.big),
  },
  {
    name: "Messages stay short",
    examples: [
      [
        "(1..999).to_a.freeze.clear rescue $!.message.size",
        () => attempt(() => range(1, 999).toA().freeze().clear()).message.length,
        227,
      ],
    ],
    excuses: (call) => agreeAfter(call, (text) => (text.startsWith("can't modify frozen") ? text.slice(0, 200) : text)),
  },
  {
    name: "Bad arguments fail at the call",
    examples: [
      [
        "[].zip(1)",
        () => A().zip(1),
        { error: "TypeError", message: "wrong argument type Integer (must respond to :each)" },
      ],
    ],
    excuses: ({ expected, seen, method, block }) =>
      seen.result?.error &&
      (isDeepStrictEqual(seen.result, expected.result?.items) ||
        (/^(zip|last)$/.test(method) && isDeepStrictEqual(expected.result, [])) ||
        (method === "zip" && block && expected.result === null && expected.calls.length === 0)),
  },
  {
    name: "Reading an Enumerator does not run its method",
    examples: [["[1].tap { it.select!.to_a }", () => [A(1)].find((list) => list.selectBang().toA()), [1]]],
    excuses: (call) =>
      /!$|_if$|^m.._by$/.test(call.method) &&
      !call.block &&
      call.seen.result?.items &&
      agreeOn(call, (outcome) => ({ ...outcome, result: outcome.result.size })),
  },
  {
    name: "Every Enumerator has `next`",
    examples: [["[1].chain([2]).next", () => Enumerator.from([1]).chain([2]).next(), 1]],
  },
  {
    name: "Results hold what the block was given",
    examples: [
      ["a = [1, 2]; a.select { a.shift }", () => [A(1, 2)].map((list) => list.select(() => list.shift()))[0], [1]],
    ],
    excuses: (call) =>
      /^(select|take_while)$/.test(call.method) && resizes(call) && agreeOn(call, ({ receiver }) => receiver),
  },
  {
    name: "Frozen means frozen",
    examples: [
      [
        "a = [0]; a.fill { a.freeze; 1 }",
        () => [A(0)].map((list) => list.rbFill(() => list.freeze() && 1)),
        { error: "FrozenError", message: "can't modify frozen Array: [0]" },
      ],
    ],
    excuses: ({ block, seen, method }) =>
      method === "fill" && block?.block.hostile === "freeze" && errorIn(seen)?.error === "FrozenError",
  },
  {
    name: "A sequence agrees with its own elements",
    examples: [
      ["(0...0).step(1).last", () => range(0, 0, { excludeEnd: true }).step(1).last(), null],
      ["(6..-2).step(-0.7).last(2).first", () => range(6, -2).step(-0.7).last(2)[0], -1],
    ],
    excuses({ rubyClass, method, receiver, args, seen }) {
      if (!rubyClass.endsWith("Sequence") || !/^(first|last)$/.test(method)) return false;
      const [elements] = ruby([`encode(${receiver.rb}.each_entry.to_a.${method}(${args.map(({ rb }) => rb)}))`]);
      return isDeepStrictEqual(seen.result, elements);
    },
  },
  {
    name: "A few slips in CRuby 4.0.0 are not copied",
    examples: [
      ["(...2).bsearch { it >= 2 }", () => range(null, 2, { excludeEnd: true }).bsearch((n) => n >= 2), null],
      ["(3..1).step(-1).each_with_index.size", () => range(3, 1).step(-1).eachWithIndex().size, 3],
    ],
    excuses(call) {
      const { rubyClass, method, receiver, expected, seen } = call;
      if (method === "bsearch") return receiver.rb === `(nil...${expected.result})` && seen.result === null;
      if (expected.result?.range && rubyClass.endsWith("Sequence"))
        return agreeOn(call, ({ calls }) => calls) && seen.result === "the receiver";
      // These two fail in both, and Ruby names the wrong class.
      if (method === "sum")
        return rubyClass === "Range" && /Float/.test(expected.result?.message) && seen.result?.error === "TypeError";
      const wrongSize = method === "reverse_each" ? /can't iterate from/ : /step can't be negative/;
      return wrongSize.test(expected.result?.size?.message) && agreeOn(call, ({ result }) => result.items);
    },
  },
];

function grown() {
  const hash = new RubyHash([[1, 1]]);
  return hash.each(() => hash.store(2, 2));
}
