// How time grows from 100,000 elements to 1,000,000. Linear is 10, before the effects of the CPU's caches.
import { measure } from "mitata";
import * as A from "../dist/array-ext/index.js";
import * as H from "../dist/hash-ext/index.js";
import { deepDup, RubyHash } from "../dist/index.js";
import { inputs } from "./data.js";
import { table } from "./report.js";

const WORK = {
  uniq: ({ a }) => A.uniq(a),
  difference: ({ a, b }) => A.difference(a, b),
  intersection: ({ a, b }) => A.intersection(a, b),
  union: ({ a, b }) => A.union(a, b),
  tally: ({ a }) => A.tally(a),
  sortBy: ({ a, sortKey }) => A.sortBy(a, sortKey),
  deleteIf: ({ a, test }) => A.deleteIf(a.slice(), test),
  flatten: ({ nested }) => A.flatten(nested),
  "[x, y] keys": ({ points }) => points.reduce((hash, point) => hash.set(point, 0), new RubyHash()),
  deepDup: ({ config }) => deepDup(config),
  deepMerge: ({ records }) => H.deepMerge(records, records),
  deepTransformKeys: ({ config }) => H.deepTransformKeys(config, (key) => key),
  deepTransformValues: ({ config }) => H.deepTransformValues(config, (value) => value),
  "native Set, for scale": ({ a }) => new Set(a),
};

async function cost(work, given) {
  return (await measure(() => work(given), { gc: false, min_cpu_time: 200e6, min_samples: 5 })).p50;
}

const [small, large] = [100_000, 1_000_000].map((size) => {
  const given = inputs("integers", size);
  return { ...given, records: new Map(given.config.app.rows.entries()) };
});
const rows = [];
for (const [name, work] of Object.entries(WORK)) {
  const [a, b] = [await cost(work, small), await cost(work, large)];
  rows.push([name, (b / a).toFixed(1)]);
}
console.log(`\n## Growth for ten times the elements\n\n${table(["work", "time"], rows)}`);
