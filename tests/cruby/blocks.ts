// Blocks, written for both languages. Each records what it was passed, and that is compared too.
import { compare, RubyArray } from "ruby-collections";
import { current, record, weight } from "./observe.js";
import { between, just, mostly, oneOf, type Term } from "./terms.js";

const NAMES = ["x", "y", "z"];

export function block(arity: number, rb: string, js, traits = {}): Term {
  const names = NAMES.slice(0, arity).join(", ");
  // Ruby yields a hash's entry as one pair or as two values, depending on the method.
  const head = arity === 1 ? "|*all| x = all.size == 1 ? all[0] : all;" : `|${names}|`;
  return {
    rb: `{ ${head} record(${names}); ${rb} }`,
    js:
      (classes) =>
      (...args) => {
        record(...args.slice(0, arity));
        return js(...args.slice(0, arity), (...items) => (classes ? RubyArray.from(items) : items));
      },
    block: { arity, ...traits },
  };
}

const MISCHIEF = {
  raise: [
    'raise "stop"',
    () => {
      throw new Error("stop");
    },
  ],
  pop: ["$receiver.pop", (array) => array.pop()],
  shift: ["$receiver.shift", (array) => array.shift()],
  push: ["$receiver.push(4)", (array) => array.push(4)],
  clear: ["$receiver.clear", (array) => (array.length = 0)],
  freeze: ["$receiver.freeze", Object.freeze],
};

/** Makes a block throw, or change its receiver, on its second call. */
export function hostile(base: Term, kind: string): Term {
  const [rb, js] = MISCHIEF[kind];
  return {
    rb: base.rb.replace(/record\(.*?\);/, (call) => `${call} ${rb} if $calls.size == 2;`),
    js:
      (classes) =>
      (...args) => {
        const result = base.js(classes)(...args);
        if (current.calls.length === 2) js(current.receiver);
        return result;
      },
    block: { ...base.block, hostile: kind },
    harmless: base,
  };
}

export const ARRAY_MISCHIEF = Object.keys(MISCHIEF);

export const predicate = oneOf(
  just(
    block(1, "weight(x).even?", (x) => weight(x) % 2 === 0),
    block(1, "nil", () => undefined),
    block(1, "true", () => true),
  ),
  between(-2, 5).map((n) => block(1, `weight(x) < ${n}`, (x) => weight(x) < n)),
);
export const rank = just(
  block(1, "weight(x).abs % 3", (x) => Math.abs(weight(x)) % 3),
  block(1, "0.03125 - weight(x) * 0.1", (x) => 0.03125 - weight(x) * 0.1),
  block(1, "weight(x).to_s", (x) => `${weight(x)}`),
);

// Ruby's sorts are not stable, so these keys never tie.
export const sortKey = just(
  block(1, "[weight(x).abs % 3, $calls.size]", (x) => [Math.abs(weight(x)) % 3, current.calls.length]),
  block(1, "$calls.size * 0.001 - weight(x)", (x) => current.calls.length * 0.001 - weight(x)),
  block(1, "$calls.size * 7919 % 10007 - 5000", () => ((current.calls.length * 7919) % 10007) - 5000),
  block(1, '"#{weight(x)} #{$calls.size}"', (x) => `${weight(x)} ${current.calls.length}`),
);
export const mapper = oneOf(
  rank,
  predicate,
  just(
    block(1, "x", (x) => x),
    block(1, "[weight(x).abs % 2, [1]]", (x, list) => list(Math.abs(weight(x)) % 2, list(1))),
  ),
);
export const pairer = mostly(just(block(1, "[weight(x).to_s, x]", (x, list) => list(`${weight(x)}`, x))), mapper);
export const chunker = mostly(
  mapper,
  just(
    block(1, "weight(x).even? ? :_alone : 1", (x) => (weight(x) % 2 === 0 ? "_alone" : 1)),
    block(1, "weight(x).even? ? :_separator : 1", (x) => (weight(x) % 2 === 0 ? "_separator" : 1)),
  ),
);
export const combiner = just(
  block(2, "weight(x) - weight(y)", (x, y) => weight(x) - weight(y)),
  block(2, "y", (_, y) => y),
);
export const neighbours = just(block(2, "weight(x) < weight(y)", (x, y) => weight(x) < weight(y)));
export const resolver = just(block(3, "[x, y, z]", (x, y, z, list) => list(x, y, z)));

// Which pairs a sort compares is its own business, so only the result counts.
export const comparator = mostly(
  just(block(2, "y <=> x", (x, y) => compare(y, x), { unordered: true })),
  just(block(2, "nil", () => undefined, { unordered: true })),
);

export const searcher = between(-4, 7).chain((n) =>
  mostly(
    just(
      block(1, `weight(x) >= ${n}`, (x) => weight(x) >= n),
      block(1, `${n} <=> (x || 0)`, (x) => Math.sign(n - Number(x ?? 0))),
    ),
    just(block(1, '"x"', () => "x")),
  ),
);
