import { outcomeOf } from "./answers.js";
import { type Difference, refused } from "./differences.js";
import type { Call } from "./forms.js";

function allOrNothing(call: Call, ruby) {
  const { method, block } = call;
  if (method === "extract!" && block?.block.hostile)
    return outcomeOf(call, `extracted, kept = r.partition ${block.rb}; r.replace(kept); extracted`);
  if (/^deep_\w+!$/.test(method) && ruby.result?.message === "stop")
    return { ...ruby, receiver: outcomeOf(call, "nil").receiver };
}

function badGroupSize(call: Call, ruby) {
  if (!/^in_groups/.test(call.method) || !ruby.result?.error || ruby.calls.length > 0) return;
  const [{ rb, js }] = call.args;
  const size = js(false);
  if (call.method === "in_groups_of" && size !== Infinity) {
    const text = outcomeOf(call, `${rb}.inspect`).result;
    return refused(call, "ArgumentError", `Group size must be a positive integer, was ${text}`);
  }
  if (size === 0) return refused(call, "RangeError", "divided by 0");
  if (Number.isFinite(size)) return refused(call, "TypeError", `the number of groups must be an integer, not ${size}`);
  // Anything else fails as an index does.
  return outcomeOf(call, `r.at(${rb})`);
}

/** Every deliberate difference from ActiveSupport. */
export const SUPPORT_DIFFERENCES: Difference[] = [
  { name: "A change in place is all or nothing", instead: allOrNothing },
  {
    name: "A frozen hash is always refused",
    instead: (call) =>
      /^deep_\w+!$/.test(call.method) && call.receiver.rb.endsWith(".freeze") ? outcomeOf(call, "r.clear") : undefined,
  },
  { name: "Renaming in place gives what renaming a copy gives" },
  {
    name: "`deepDup` keeps order and cycles, and shares leaves",
    instead: ({ method, next }, ruby) =>
      method === "deep_dup" && !next ? { ...ruby, result: ruby.receiver } : undefined,
  },
  {
    name: "`reverseMergeBang` keeps the default",
    instead: (call, ruby) =>
      call.method === "reverse_merge!"
        ? { ...ruby, receiver: { ...outcomeOf(call, "nil").receiver, hash: ruby.receiver.hash } }
        : undefined,
  },
  { name: "Keys are read as `dig` reads them" },
  { name: "A bad group size has our error", instead: badGroupSize },
  { name: "`toSentence` has camelCase options and no locale" },
];
