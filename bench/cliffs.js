// Two shapes of work that one large call does not show: many small changes to a large collection, and calls that throw.
// Each is timed at two sizes, with ten times the calls on a receiver ten times as large. Linear is 10, and a cliff is 100.
import { randomUUID } from "node:crypto";
import * as A from "../dist/array-ext/index.js";
import * as H from "../dist/hash-ext/index.js";
import { digStrict, findAt, RubyArray, RubyHash, RubySet } from "../dist/index.js";
import { table } from "./report.js";

const SIZES = [5000, 50_000];
const numbers = (size) => Array.from({ length: size }, (_, i) => i);
const entries = (size, key) => numbers(size).map((i) => [key(i), { n: i }]);
const text = (i) => `key-${i}`;
const pair = (i) => [i, 0];

// Each row is a small change. A method that reads its whole receiver in Ruby too, as `sortBang` does, has no row.
const ARRAY_CHANGES = {
  append: (call, i) => call("append", i),
  concat: (call, i) => call("concat", [i]),
  store: (call, i) => call("store", i, 0),
  "store of a span": (call, i) => call("store", i, 1, [0]),
  fill: (call, i) => call("fill", 0, i, 1),
  "insert at the end": (call, i) => call("insert", -1, i),
  "deleteAt the end": (call) => call("deleteAt", -1),
  "sliceBang of the end": (call) => call("sliceBang", -2, 2),
  pop: (call) => call("pop"),
  "pop of two": (call) => call("pop", 2),
  prepend: (call, i) => call("prepend", i),
  shift: (call) => call("shift"),
  "shift of two": (call) => call("shift", 2),
};

const HASH_CHANGES = {
  store: (call, key) => call("store", key, 0),
  modify: (call, key) => call("modify", key, () => 0),
  delete: (call, key) => call("delete", key),
  "delete and store": (call, key) => (call("delete", key), call("store", key, 0)),
  "shift and store": (call) => call("store", ...call("shift")),
  mergeBang: (call, key) => call("mergeBang", new Map([[key, 0]])),
  deepMergeBang: (call, key) => call("deepMergeBang", new Map([[key, { a: 1 }]])),
  exceptBang: (call, key) => call("exceptBang", key),
  extractBang: (call, key) => call("extractBang", key),
};

const SET_CHANGES = {
  tryAdd: (call, key) => call("tryAdd", key),
  "delete and add": (call, key) => (call("delete", key), call("add", key)),
  tryDelete: (call, key) => call("tryDelete", key),
  merge: (call, key) => call("merge", [key]),
  subtract: (call, key) => call("subtract", [key]),
};

const MISS = randomUUID();
const ARRAY_FAILURES = {
  fetch: (array) => A.fetch(array, 1e9),
  fetchValues: (array) => A.fetchValues(array, 0, 1e9),
  digStrict: (array) => digStrict(array, 1e9),
  sole: (array) => A.sole(array),
  "append, frozen": (array) => A.append(Object.freeze(array), 0),
};
const HASH_FAILURES = {
  fetch: (hash) => H.fetch(hash, MISS),
  fetchValues: (hash) => H.fetchValues(hash, MISS),
  digStrict: (hash) => digStrict(hash, MISS),
  findAt: (hash) => findAt(hash, MISS),
};

const asMethod =
  (receiver) =>
  (name, ...args) =>
    (receiver[`rb${name[0].toUpperCase()}${name.slice(1)}`] ?? receiver[name]).apply(receiver, args);
const asFunction =
  (functions) =>
  (receiver) =>
  (name, ...args) =>
    functions[name](receiver, ...args);

const changing = (kind, changes, make, caller, key = (i) => i) =>
  Object.entries(changes).map(([work, change]) => ({
    kind,
    work,
    make,
    step: (receiver, i) => change(caller(receiver), key(i)),
  }));

const failing = (kind, failures, make) =>
  Object.entries(failures).map(([work, fail]) => ({
    kind,
    work: `${work}, throwing`,
    make,
    step(receiver) {
      try {
        fail(receiver);
      } catch {
        return;
      }
      throw new Error(`${work} did not throw`);
    },
  }));

const randomlyKeyed = (size) => Object.fromEntries(entries(size, () => randomUUID()));

const CASES = [
  ...changing("array", ARRAY_CHANGES, numbers, asFunction(A)),
  ...changing("RubyArray", ARRAY_CHANGES, (size) => RubyArray.from(numbers(size)), asMethod),
  ...changing("object", HASH_CHANGES, (size) => Object.fromEntries(entries(size, text)), asFunction(H), text),
  ...changing("Map", HASH_CHANGES, (size) => new Map(entries(size, text)), asFunction(H), text),
  ...changing("RubyHash", HASH_CHANGES, (size) => new RubyHash(entries(size, text)), asMethod, text),
  ...changing("RubyHash of pairs", HASH_CHANGES, (size) => new RubyHash(entries(size, pair)), asMethod, pair),
  ...changing("RubySet", SET_CHANGES, (size) => new RubySet(numbers(size)), asMethod),
  ...changing("RubySet of pairs", SET_CHANGES, (size) => new RubySet(numbers(size).map(pair)), asMethod, pair),
  ...failing("array", ARRAY_FAILURES, numbers),
  ...failing("object", HASH_FAILURES, randomlyKeyed),
  // Only the first miss looks for a near key in a large object.
  { ...failing("object, the first time", HASH_FAILURES, randomlyKeyed)[0], most: 1 },
  ...failing("RubyHash", HASH_FAILURES, (size) => new RubyHash(entries(size, () => randomUUID()))),
];

/** The time of one call in microseconds, in the best of a few runs. A run that is far too slow is cut short. */
function cost({ make, step, most }, size) {
  const run = () => {
    const receiver = make(size);
    const start = performance.now();
    let calls = 0;
    while (calls < (most ?? size / 4) && (calls % 16 > 0 || performance.now() - start < 100)) step(receiver, calls++);
    return ((performance.now() - start) * 1000) / calls;
  };
  return Math.min(run(), run(), run());
}

const rows = CASES.map((each) => {
  const [small, large] = SIZES.map((size) => cost(each, size));
  return [each.kind, each.work, ((10 * large) / small).toFixed(0), large.toFixed(1)];
});
console.log(
  `\n## Ten times the calls, on ten times the elements\n\n${table(["on", "work", "time", "µs a call"], rows)}`,
);
