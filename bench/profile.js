// Where the time and the bytes go in the cases that lose: each row is one unavoidable part, timed alone.
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";
import { do_not_optimize, measure } from "mitata";
import { RubyArray } from "../dist/index.js";
import { inputs } from "./data.js";
import { table } from "./report.js";

const { a, config, path } = inputs("integers", 1000);
const list = RubyArray.from(a);

function copied() {
  const result = new Array(1000);
  for (let i = 0; i < 1000; i++) result[i] = a[i];
  return result;
}

function searched() {
  for (let i = 0; i < list.length; i++) if (list[i] < 0) return true;
  return false;
}

function counted() {
  const result = new Array(10);
  for (let i = 0; i < 10; i++) result[i] = i;
  return result;
}

const PARTS = [
  ["allocating an empty RubyArray of 1,000", () => new RubyArray(1000), "a whole native `slice`", () => a.slice()],
  ["a bare copying loop, on plain arrays", copied, "a whole native `slice`", () => a.slice()],
  ["a bare loop over a RubyArray", searched, "native `some`", () => a.some((n) => n < 0)],
  ["freezing a range's fields", () => Object.freeze({ begin: a[0], end: a[1] }), "filling an array of 10", counted],
  [
    "a path with an own-key check at each step",
    () => path.reduce((node, key) => Object.hasOwn(node, key) && node[key], config),
    "the same without",
    () => path.reduce((node, key) => node?.[key], config),
  ],
];

const time = async (run) => (await measure(() => do_not_optimize(run()), { gc: false, min_cpu_time: 400e6 })).p50;
const rows = [];
for (const [part, ours, whole, theirs] of PARTS)
  rows.push([part, whole, ((await time(ours)) / (await time(theirs))).toFixed(1)]);
console.log(`\n## Floors\n\n${table(["part", "against", "times as long"], rows)}`);

const stdin = {
  contents: 'export { RubyArray, RubyHash, range } from "ruby-collections";',
  resolveDir: fileURLToPath(new URL("..", import.meta.url)),
};
const { outputFiles, metafile } = await build({
  stdin,
  bundle: true,
  minify: true,
  format: "esm",
  write: false,
  metafile: true,
  tsconfigRaw: "{}",
});
let start = 0;
const shares = Object.entries(Object.values(metafile.outputs)[0].inputs)
  .filter(([, { bytesInOutput }]) => bytesInOutput > 0)
  .map(([file, { bytesInOutput }]) => [
    file.split("/").at(-2),
    gzipSync(outputFiles[0].contents.subarray(start, (start += bytesInOutput))).length,
  ]);
console.log(`\n## The bundle with both classes and range\n\n${table(["package", "bytes, gzipped alone"], shares)}`);
