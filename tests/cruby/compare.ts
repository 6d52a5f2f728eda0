import { isDeepStrictEqual } from "node:util";
import { install } from "@ruby-collections/polyfill/install";
import fc from "fast-check";
import { ARRAY_MISCHIEF, hostile } from "./blocks.js";
import { DIFFERENCES } from "./differences.js";
import type { Call, Form } from "./forms.js";
import { current, observe } from "./observe.js";
import { ruby } from "./ruby.js";
import { strayCollection, SURFACES } from "./surfaces.js";
import { literal } from "./terms.js";

export const SEED = Number(process.env.SEED ?? 1);
const RUNS = Number(process.env.RUNS ?? 60);
const ERROR_CLASSES = {
  NoMethodError: "TypeError",
  FloatDomainError: "RangeError",
  RuntimeError: "Error",
  "Enumerable::SoleItemExpectedError": "SoleItemExpectedError",
};

export const totals = { calls: 0, comparisons: 0, excused: new Map() };

/** Draws calls from a form. Some get a frozen receiver, and some a block that throws or changes the receiver. */
export function draw(rubyClass: string, method: string, receivers, { args, receiver = receivers, next }: Form): Call[] {
  const seed = [...rubyClass, ...method].reduce((total, letter) => (total * 31 + letter.charCodeAt(0)) | 0, SEED);
  const mutable = ["Array", "Hash", "Set"].includes(rubyClass);
  const mischief = rubyClass === "Array" ? ARRAY_MISCHIEF : ["raise"];
  return fc.sample(fc.tuple(receiver, ...args), { seed, numRuns: RUNS }).map((drawn, i) => {
    const [base, ...rest] = drawn.map(literal);
    let block = rest.at(-1)?.block ? rest.pop() : undefined;
    if (block && !block.block.unordered && i % 5 === 4)
      block = hostile(block, mischief[((i / 5) | 0) % mischief.length]);
    const frozen = {
      ...base,
      rb: `${base.rb}.freeze`,
      js: (classes) => (classes ? base.js(true).freeze() : Object.freeze(base.js(false))),
    };
    return {
      rubyClass,
      method,
      receiver: mutable && i % 12 === 7 && !block?.block.hostile ? frozen : base,
      args: rest,
      block,
      next,
    };
  });
}

export function rubySource({ method, receiver, args, block, next }: Call): string {
  return `observe(${receiver.rb}) { |r| r.${method}(${args.map(({ rb }) => rb).join(", ")})${next?.rb ?? ""} ${block?.rb ?? ""} }`.replace(
    /r\.(\w+=|\[\]=)\(/,
    'r.send(:"$1", ',
  );
}

/** Runs each call in CRuby and on every surface of ours, and returns a report for each that disagrees. */
export function disagreements(calls: Call[], differences = DIFFERENCES) {
  const answers = ruby(calls.map(rubySource)).map((answer) =>
    JSON.parse(JSON.stringify(answer), (key, value) => (key === "error" ? (ERROR_CLASSES[value] ?? value) : value)),
  );
  totals.calls += calls.length;
  return SURFACES.flatMap((surface) => {
    const patches = surface.patched && install();
    try {
      return calls.flatMap((call, i) =>
        surface.applies(call, answers[i]) ? check(call, answers[i], surface, differences) : [],
      );
    } finally {
      if (patches) patches.uninstall();
    }
  });
}

function check(call: Call, answer, surface, differences) {
  totals.comparisons++;
  current.twin = () => call.receiver.js(call.rubyClass === "Set");
  const built = call.receiver.js(surface.classes);
  const { value, seen } = observe(surface.convert?.(built) ?? built, (receiver) => surface.call(call, receiver));
  const expected = structuredClone(answer);
  // A function's iterator has only elements to compare.
  if (seen.result?.items && !("lazy" in seen.result) && expected.result?.items)
    expected.result = { items: expected.result.items };
  if (call.block?.block.unordered) seen.calls = expected.calls = [];

  const report = { ruby: rubySource(call), surface: surface.name, expected, seen };
  if (!call.next && strayCollection(value, surface.classes))
    return [{ ...report, seen: "a collection of the wrong class" }];
  if (isDeepStrictEqual(seen, expected)) return [];
  const excuse = differences.find(({ excuses }) => excuses?.({ ...call, surface: surface.name, expected, seen }));
  if (!excuse) return [report];
  totals.excused.set(excuse.name, (totals.excused.get(excuse.name) ?? 0) + 1);
  return [];
}
