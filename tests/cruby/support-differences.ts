import { isDeepStrictEqual } from "node:util";
import { RubyArray, RubyHash } from "ruby-collections";
import { agreeOn, inAnyOrder } from "./differences.js";
import { attempt } from "./observe.js";

const A = (...elements) => RubyArray.of(...elements);
const H = (record) => RubyHash.from(record);
const after = (receiver, change) => (attempt(() => change(receiver)), receiver);
const stopAt = (last) => (n) => {
  if (n === last) throw new Error("stop");
  return true;
};

/** Every deliberate difference from ActiveSupport, in the form of differences.ts. docs/guides/active-support.md lists them. */
export const SUPPORT_DIFFERENCES = [
  {
    name: "A change in place is all or nothing",
    examples: [
      [
        "[1, 2].tap { |a| a.extract! { it == 2 ? raise : true } rescue 0 }",
        () => after(A(1, 2), (list) => list.extractBang(stopAt(2))),
        [1, 2],
      ],
    ],
    excuses: (call) =>
      /^(extract|deep_\w+)!$/.test(call.method) &&
      (call.block?.block.hostile === "raise"
        ? agreeOn(call, ({ result, calls }) => [result, calls])
        : // A block that changes the array is outside what either promises.
          call.method === "extract!" && call.block?.block.hostile !== undefined),
  },
  {
    name: "A frozen hash is always refused",
    examples: [
      [
        "{}.freeze.deep_transform_keys! { it }",
        () => H({}).freeze().deepTransformKeysBang(String),
        { error: "FrozenError", message: "can't modify frozen Hash: {}" },
      ],
    ],
    excuses: (call) =>
      /^deep_.*!$/.test(call.method) &&
      /freeze$/.test(call.receiver.rb) &&
      call.seen.result?.error === "FrozenError" &&
      agreeOn(call, ({ receiver }) => receiver),
  },
  {
    name: "Renaming in place gives what renaming a copy gives",
    examples: [
      [
        '{ "a" => 1, "a!" => 2 }.deep_transform_keys! { it + "!" }.values',
        () =>
          H({ a: 1, "a!": 2 })
            .deepTransformKeysBang((key) => `${key}!`)
            .rbValues(),
        [1, 2],
      ],
    ],
  },
  {
    name: "`deepDup` keeps order and cycles, and shares leaves",
    examples: [
      [
        '{ 1 => 1, "a" => 2 }.deep_dup.keys',
        () =>
          new RubyHash([
            [1, 1],
            ["a", 2],
          ])
            .deepDup()
            .rbKeys(),
        [1, "a"],
      ],
      [
        "[Time.at(0)].then { it.deep_dup[0].equal?(it[0]) }",
        () => [A(new Date(0))].every((list) => list.deepDup()[0] === list[0]),
        true,
      ],
    ],
    excuses: (call) =>
      call.method === "deep_dup" && isDeepStrictEqual(inAnyOrder(call.expected), inAnyOrder(call.seen)),
  },
  {
    name: "`reverseMergeBang` keeps the default",
    examples: [["Hash.new(7).reverse_merge!({})[1]", () => RubyHash.new(7).reverseMergeBang({}).get(1), 7]],
    excuses: (call) =>
      call.method === "reverse_merge!" &&
      [call.receiver, ...call.args].some(({ classesOnly }) => classesOnly) &&
      agreeOn(call, ({ result, receiver }) => [result, receiver.hash]),
  },
  {
    name: "Keys are read as `dig` reads them",
    examples: [["[nil].pluck(:a)", () => A(null).pluck("a"), [null]]],
  },
  {
    name: "A bad group size has our error",
    examples: [
      ["[].in_groups(0)", () => A().inGroups(0), { error: "RangeError", message: "divided by 0" }],
      [
        '[1].in_groups_of("2")',
        () => A(1).inGroupsOf("2"),
        { error: "ArgumentError", message: 'Group size must be a positive integer, was "2"' },
      ],
    ],
    excuses: (call) =>
      /^in_groups/.test(call.method) &&
      !/^-?[1-9]$/.test(call.args[0].rb) &&
      !!call.expected.result.error &&
      !!call.seen.result.error,
  },
  {
    name: "`toSentence` has camelCase options and no locale",
    examples: [
      ['[1, 2].to_sentence(twoWordsConnector: "+")', () => A(1, 2).toSentence({ twoWordsConnector: "+" }), "1+2"],
    ],
  },
];
