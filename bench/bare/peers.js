// Each work as a loop with no library behind it: plain arrays only, and no checks of its arguments.
// It keeps the signature and the answer that our function must have, and nothing else.
import { BareArray } from "./array.js";
import { BareLazy } from "./lazy.js";
import { BareRange } from "./range.js";

function dig(data, ...path) {
  // A missing key must not find `toString` or `constructor`.
  for (let i = 0; i < path.length; i++) {
    if (data == null || !(Array.isArray(data) || Object.prototype.hasOwnProperty.call(data, path[i]))) return undefined;
    data = data[path[i]];
  }
  return data;
}

function valuesAt(array, ...indices) {
  for (let i = 0; i < indices.length; i++) indices[i] = array[indices[i]];
  return indices;
}

function groupBy(array, block) {
  const groups = new Map();
  for (let i = 0; i < array.length; i++) {
    const key = block(array[i]);
    const group = groups.get(key);
    if (group) group.push(array[i]);
    else groups.set(key, [array[i]]);
  }
  return groups;
}

function tally(array) {
  const counts = new Map();
  for (let i = 0; i < array.length; i++) counts.set(array[i], (counts.get(array[i]) ?? 0) + 1);
  return counts;
}

function minBy(array, block) {
  let best = 0;
  let least = block(array[0]);
  for (let i = 1; i < array.length; i++) {
    const key = block(array[i]);
    if (key < least) {
      least = key;
      best = i;
    }
  }
  return array[best];
}

// Ruby carries the rounding error of floats along, so every value is asked whether it is one.
function sum(array) {
  let total = 0;
  let lost = 0;
  for (let i = 0; i < array.length; i++) {
    const value = array[i];
    if ((value | 0) !== value) lost += roundingError(total, value);
    total += value;
  }
  return total + lost;
}

function sumBy(array, block) {
  let total = 0;
  let lost = 0;
  for (let i = 0; i < array.length; i++) {
    const value = block(array[i]);
    if ((value | 0) !== value) lost += roundingError(total, value);
    total += value;
  }
  return total + lost;
}

function roundingError(a, b) {
  return Math.abs(a) >= Math.abs(b) ? a - (a + b) + b : b - (a + b) + a;
}

function zip(array, other) {
  const pairs = new Array(array.length);
  for (let i = 0; i < array.length; i++) pairs[i] = [array[i], other[i]];
  return pairs;
}

function partition(array, block) {
  const passed = [];
  const failed = [];
  for (let i = 0; i < array.length; i++)
    if (block(array[i])) passed.push(array[i]);
    else failed.push(array[i]);
  return [passed, failed];
}

export default () => ({
  dig:
    ({ config, path: [p, q, r, s] }) =>
    () =>
      dig(config, p, q, r, s),
  valuesAt:
    ({ a, indices }) =>
    () =>
      valuesAt(a, ...indices),
  groupBy:
    ({ a, group }) =>
    () =>
      groupBy(a, group),
  tally: ({ a, byValue }) => !byValue && (() => tally(a)),
  minBy:
    ({ a, score }) =>
    () =>
      minBy(a, score),
  sum: ({ a, score }) => (typeof a[0] === "number" ? () => sum(a) : () => sumBy(a, score)),
  zip:
    ({ a, b }) =>
    () =>
      zip(a, b),
  partition:
    ({ a, test }) =>
    () =>
      partition(a, test),
  "range to array":
    ({ size }) =>
    () =>
      new BareRange(1, size).toA(),
  "lazy pipeline": ({ a, test, score, size }) => {
    const list = BareArray.from(a);
    return () =>
      new BareLazy(list)
        .select(test)
        .map(score)
        .first(size / 10);
  },
});
