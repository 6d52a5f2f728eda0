import { isDeepStrictEqual } from "node:util";
import { freezeKeyed } from "@ruby-collections/kernel/internal";
import { install } from "@ruby-collections/polyfill/install";
import fc from "fast-check";
import { RUNS, SEED } from "../settings.js";
import { outcomesOf, rubySource } from "./answers.js";
import { ARRAY_MISCHIEF, hostile } from "./blocks.js";
import { DIFFERENCES } from "./differences.js";
import type { Call, Form } from "./forms.js";
import { current, observe } from "./observe.js";
import { OLD_BUGS } from "./old-bugs.js";
import { strayCollection, SURFACES } from "./surfaces.js";
import { literal } from "./terms.js";

const freezeNative = (value) => (Array.isArray(value) ? Object.freeze(value) : freezeKeyed(value));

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
      js: (classes) => (classes ? base.js(true).freeze() : freezeNative(base.js(false))),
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

const answered = new WeakMap();

/** Runs the calls in CRuby, the first time that it is given them. */
function answersTo(calls: Call[]) {
  if (!answered.has(calls)) {
    answered.set(calls, outcomesOf(calls.map(rubySource)));
    totals.calls += calls.length;
  }
  return answered.get(calls);
}

/** Runs each call in CRuby and on every surface of ours, and returns a report for each that disagrees. */
export function disagreements(calls: Call[], differences = DIFFERENCES, surfaces = SURFACES) {
  const answers = answersTo(calls);
  return surfaces.flatMap((surface) => {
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

/** Ruby's outcome, as the deliberate differences rewrite it. They are never shown our own. */
function allowedOutcomes(call: Call, answer, surface: string, differences) {
  let allowed = [answer];
  for (const { name, instead } of [...OLD_BUGS, ...differences]) {
    const rewritten = instead ? allowed.flatMap((outcome) => instead(call, outcome, surface) ?? outcome) : allowed;
    if (rewritten[0] !== allowed[0] && !isDeepStrictEqual(rewritten, allowed))
      totals.excused.set(name, (totals.excused.get(name) ?? 0) + 1);
    allowed = rewritten;
  }
  return allowed;
}

function check(call: Call, answer, surface, differences) {
  totals.comparisons++;
  const allowed = allowedOutcomes(call, answer, surface.name, differences);
  current.twin = () => call.receiver.js(call.rubyClass === "Set");
  const built = call.receiver.js(surface.classes);
  const { value, seen } = observe(surface.convert?.(built) ?? built, (receiver) => surface.call(call, receiver));

  // A function's iterator has only elements to compare.
  const iterates = surface.name.startsWith("function") && seen.result?.items;
  const comparable = ({ result, receiver, calls }) => ({
    result: iterates && result?.items ? { items: result.items } : result,
    receiver,
    calls: call.block?.block.unordered ? [] : calls,
  });
  const report = (what) => [{ ruby: rubySource(call), surface: surface.name, expected: allowed[0], seen: what }];
  if (!call.next && strayCollection(value, surface.classes)) return report("a collection of the wrong class");
  return allowed.some((outcome) => isDeepStrictEqual(comparable(seen), comparable(outcome))) ? [] : report(seen);
}
