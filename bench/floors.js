// Why the losing cases lose. Each row times, with no library code, a part that we cannot skip and the peer can.
import { do_not_optimize, measure } from "mitata";
import { inputs } from "./data.js";
import { table } from "./report.js";

const { a, config, indices, path, test } = inputs("integers", 1000);
const floats = inputs("floats", 1000).a;
const strings = inputs("strings", 1000).a;

class Subclass extends Array {}
const list = Subclass.from(a);

function copied() {
  const result = new Subclass(list.length);
  for (let i = 0; i < list.length; i++) result[i] = list[i];
  return result;
}

function some(array, callback) {
  for (let i = 0; i < array.length; i++) if ((array[i] !== undefined || i in array) && callback(array[i])) return true;
  return false;
}

function filled(from) {
  const result = new Array(10);
  for (let i = 0; i < 10; i++) result[i] = from + i;
  return result;
}

function sum() {
  let total = 0;
  for (let i = 0; i < floats.length; i++) total += floats[i];
  return total;
}

function compensatedSum() {
  let total = 0;
  let lost = 0;
  for (let i = 0; i < floats.length; i++) {
    const next = total + floats[i];
    const kept = next - total;
    lost += total - (next - kept) + (floats[i] - kept);
    total = next;
  }
  return total + lost;
}

function hashed() {
  let hash = 0;
  for (const text of strings)
    for (let i = 0; i < text.length; i++) hash = Math.imul(hash ^ text.charCodeAt(i), 16777619);
  return hash;
}

function times(count, block) {
  for (let i = 0; i < count; i++) block(i);
}

function countedByBlock() {
  let count = 0;
  times(a.length, (i) => void (test(a[i]) && count++));
  return count;
}

function countedInLoop() {
  let count = 0;
  for (let i = 0; i < a.length; i++) if (test(a[i])) count++;
  return count;
}

const picked = (places) => places.map((i) => a[i]);
const pickedFromArguments = (...places) => places.map((i) => a[i]);

const ROWS = [
  [
    "`dig`",
    [
      "a path with an own-key check at each step",
      () => path.reduce((node, key) => Object.hasOwn(node, key) && node[key], config),
    ],
    ["one without", () => path.reduce((node, key) => node?.[key], config)],
  ],
  [
    "`valuesAt`",
    ["100 indices as arguments", () => pickedFromArguments(...indices)],
    ["as an array", () => picked(indices)],
  ],
  ["`sum`", ["a compensated sum of floats", compensatedSum], ["a plain one", sum]],
  ["sets of strings", ["only hashing 1,000 strings", hashed], ["a whole `new Set`", () => new Set(strings)]],
  [
    "range to array",
    ["freezing a range, and filling 10 elements", () => filled(Object.freeze({ begin: a[0], end: a[1] }).begin)],
    ["filling them", () => filled(a[0])],
  ],
  ["range `each`", ["a block that counts, called in a loop", countedByBlock], ["the loop alone", countedInLoop]],
  ["`slice`, `concat`, `from`", ["a loop that copies a subclass", copied], ["native `slice`", () => a.slice()]],
  [
    "`some`, `find`",
    ["a loop over a subclass", () => some(list, (n) => n < 0)],
    ["native `some`", () => a.some((n) => n < 0)],
  ],
];

const time = async (run) => (await measure(() => do_not_optimize(run()), { gc: false, min_cpu_time: 100e6 })).p50;
const rows = [];
for (const [work, [part, ours], [whole, theirs]] of ROWS) {
  const best = [Infinity, Infinity];
  for (let round = 0; round < 5; round++)
    for (const [side, run] of [ours, theirs].entries()) best[side] = Math.min(best[side], await time(run));
  rows.push([work, part, whole, (best[0] / best[1]).toFixed(1)]);
}
console.log(`\n## Floors\n\n${table(["work", "part", "against", "times as long"], rows)}`);
