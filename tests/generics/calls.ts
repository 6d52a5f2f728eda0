// Finds, for every function and method, calls that run without an error. Each can be written on concrete or generic types.
import { runInThisContext } from "node:vm";
import * as A from "@ruby-collections/array-ext";
import * as H from "@ruby-collections/hash-ext";
import * as R from "ruby-collections";
import { methodsOf } from "../robustness/calls.js";

export const PRELUDE = `import * as R from "ruby-collections";
import * as A from "ruby-collections/array";
import * as H from "ruby-collections/hash";
declare const mark: unique symbol;
export interface Row { id: number; name: string; meta: { tag: string }; [mark]?: number }`;

/** What a wrapper is given: a type in terms of `T`, and a value to try it with. */
const GIVEN = {
  row: ["T", "makeRow(1)"],
  partial: ["Partial<T>", "({ id: 2 })"],
  key: ["K", '"id"'],
  rows: ["T[]", "[makeRow(1)]"],
  grid: ["T[][]", "[[makeRow(1)]]"],
  pairs: ["[string, T][]", '[["id", makeRow(1)]]'],
  table: ["Record<string, T>", "({ id: makeRow(1) })"],
  map: ["Map<string, T>", 'new Map([["id", makeRow(1)]])'],
  list: ["R.RubyArray<T>", "R.RubyArray.of(makeRow(1))"],
  hash: ["R.RubyHash<string, T>", "R.RubyHash.from({ id: makeRow(1) })"],
  set: ["R.RubySet<T>", "R.RubySet.of(makeRow(1))"],
  steps: ["R.Enumerator<T>", "R.Enumerator.from([makeRow(1)])"],
  lazy: ["R.Lazy<T>", "R.RubyArray.of(makeRow(1)).lazy()"],
  record: ["R.RubyRecord<T>", "R.RubyHash.record(makeRow(1))"],
  numbers: ["N[]", "[1]"],
  span: ["R.RubyRange<number>", "R.range(1, 2)"],
  spans: ["R.RangeSet<N>", "R.RangeSet.of(R.range(1, 2))"],
  stretch: ["R.Interval<N>", "R.interval(1, 2)"],
  amount: ["N", "1"],
  text: ["S", '"1"'],
};

const KEYS = [
  '"id"',
  "key",
  '"meta", "tag"',
  '"id", "name"',
  '"id", 0',
  '"id", () => 0',
  '"id", [1]',
  '"id", row',
  '"id", (x) => x',
  '0, "id"',
  "0, key",
  '"id", "meta", "tag"',
  "key, row[key]",
  "key, (x) => x",
  '["meta", "tag"], "a"',
  '["meta", "tag"], (x) => x',
  "[key], row[key]",
  "[0], row",
  "[0], (x) => x",
];
const BLOCKS = ["(x) => x", "() => true", "() => 1", "(x) => [x, 1]", "0, () => 1", "0, (x) => x", "[0], () => 1"];
const VALUES = [
  "1",
  "amount",
  "1, 1",
  "1, 2, 3",
  '"C"',
  "row",
  "0, row",
  "rows",
  "partial",
  "partial, partial",
  "{ id: 2 }",
  "table",
  "map",
  "set",
  "span",
  "stretch",
];
const ARGUMENTS = ["", ...KEYS, ...BLOCKS, ...VALUES];

const functionsIn = (module) => Object.keys(module).filter((name) => /^[a-z]/.test(name));
const member = (name) => (/^\w+$/.test(name) ? `.${name}` : `["${name}"]`);

/** The parameters that a call's wrapper needs. */
export const parametersOf = (call: string) =>
  Object.keys(GIVEN).filter((name) => RegExp(`(?<![.\\w"])${name}\\b`).test(call));

export const signatureOf = (call: string) => parametersOf(call).map((name) => `${name}: ${GIVEN[name][0]}`);

const compiled = new Map();

/** Evaluates a list of expressions, on fresh values. */
function evaluate(list: string) {
  if (!compiled.has(list)) {
    const values = parametersOf(list).map((name) => `const ${name} = ${GIVEN[name][1]};`);
    compiled.set(list, runInThisContext(`(R, makeRow) => { ${values.join(" ")} return [${list}]; }`));
  }
  return compiled.get(list)(R, (id) => ({ id, name: "a", meta: { tag: "b" } }));
}

/** Those lists of arguments that a function takes without an error. */
const takenBy = (name, call, lists: string[]) =>
  lists.filter((list) => {
    // With a block, `cycle` has no end unless it has a count.
    if (name === "cycle" && list.includes("=>") && !/\b0, \(/.test(list)) return false;
    try {
      call(...evaluate(list));
      return true;
    } catch {
      return false;
    }
  });

const onData = (prefix, module, names, receivers) =>
  names.map((name) => {
    const [owner, method] = name.includes(".") ? [module[name.split(".")[0]], name.split(".")[1]] : [module, name];
    const lists = receivers.flatMap((data) => ARGUMENTS.map((args) => [data, args].filter(Boolean).join(", ")));
    const taken = takenBy(name, (...args) => owner[method](...args), lists);
    return { name: `${prefix}.${name}`, calls: taken.map((list) => `${prefix}.${name}(${list})`) };
  });

const onReceiver = (receiver) =>
  methodsOf(evaluate(receiver)[0]).map((name) => {
    const taken = takenBy(name, (...args) => evaluate(receiver)[0][name](...args), ARGUMENTS);
    return { name: `${receiver}.${name}`, calls: taken.map((list) => `${receiver}${member(name)}(${list})`) };
  });

const STATICS = [
  "RubyArray.of",
  "RubyArray.from",
  "RubyArray.new",
  "RubyArray.wrap",
  "RubyHash.from",
  "RubyHash.record",
  "RubyHash.new",
  "RubyHash.groupBy",
  "RubySet.of",
  "RubySet.from",
  "RangeSet.of",
  "RangeSet.from",
  "Enumerator.from",
  "Enumerator.produce",
  "Enumerator.product",
];

/** Each function and method, with its calls. */
export const CALLS = [
  ...onData("A", A, functionsIn(A), ["rows", "grid", "pairs", "numbers", "text"]),
  ...onData("H", H, functionsIn(H), ["row", "table", "map"]),
  ...onData(
    "R",
    R,
    [...functionsIn(R).filter((name) => name !== "collate"), ...STATICS],
    ["row", "rows", "map", "amount", "span", "stretch", "spans"],
  ),
  ...onData("R", R, ["collate"], ["text"]),
  ...["list", "hash", "set", "steps", "lazy", "record", "span"].flatMap(onReceiver),
  ...onReceiver("spans").filter(({ name }) => Object.hasOwn(R.RangeSet.prototype, name.split(".")[1])),
];
