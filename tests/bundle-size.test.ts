import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import * as kernel from "@ruby-collections/kernel";
import { build } from "esbuild";
import * as root from "ruby-collections";
import { expect, test } from "vitest";

async function bundled(contents, folder) {
  const stdin = { contents, resolveDir: fileURLToPath(new URL(folder, import.meta.url)) };
  const { outputFiles } = await build({
    stdin,
    bundle: true,
    minify: true,
    format: "esm",
    write: false,
    tsconfigRaw: "{}",
  });
  return outputFiles[0].text;
}

const CLASSES = 49_000;

const DOZEN = "groupBy, sortBy, uniq, partition, sum, maxBy, eachSlice, tally, zip, difference, indexBy, compact";

const from = (entry, names) => `export { ${names} } from "${entry}";`;

const IMPORTS = [
  ["array fetch", 1500, "../packages/core", from("@ruby-collections/array-ext", "fetch")],
  ["array fetch, from the root", 1500, "..", from("ruby-collections/array", "fetch")],
  ["hash fetch", 4500, "..", from("ruby-collections/hash", "fetch")],
  ["groupBy", 5800, "..", from("ruby-collections/array", "groupBy")],
  ["sortBy", 6800, "..", from("ruby-collections/array", "sortBy")],
  ["a dozen common functions", 13_500, "..", from("ruby-collections/array", DOZEN)],
  ["/polyfill", 43_000, "..", 'import "ruby-collections/polyfill";'],
  ["AsyncEnumerator", 53_500, "..", from("ruby-collections/async", "AsyncEnumerator")],
  ["range alone", CLASSES, "..", from("ruby-collections", "range")],
  ["digStrict", 3200, "../packages/core", from("@ruby-collections/kernel", "digStrict")],
  ["digStrict, from the root", 3200, "..", from("ruby-collections", "digStrict")],
  ["/polyfill/access", 8000, "..", 'import "ruby-collections/polyfill/access";'],
  [
    "both classes and range",
    CLASSES,
    "../packages/polyfill",
    from("@ruby-collections/core", "RubyArray, RubyHash") + from("@ruby-collections/range", "range"),
  ],
  ["both classes and range, from the root", CLASSES, "..", from("ruby-collections", "RubyArray, RubyHash, range")],
];

// `npm run api` rewrites the list. It counts bytes before gzip, whose output differs between builds of Node.
test("each import has the size in the list, so that a change shows in the diff", async () => {
  const rowOf = async ([name, , folder, contents]) =>
    `${((await bundled(contents, folder)).length / 1000).toFixed(1)} kB  ${name}\n`;
  await expect((await Promise.all(IMPORTS.map(rowOf))).join("")).toMatchFileSnapshot("api/sizes.txt");
});

test.for(IMPORTS)("%s is at most %d bytes, minified and gzipped", async ([name, limit, folder, contents]) => {
  const size = gzipSync(await bundled(contents, folder), { level: 9 }).length;
  console.log(`${name}: ${size} bytes`);
  expect(size, 'see "Sizes" in CONTRIBUTING.md').toBeLessThanOrEqual(limit);
});

test("RubySet is bundled only where it is imported", async () => {
  const hasSet = async (contents) => (await bundled(contents, "..")).includes("recursive Set");
  expect(await hasSet(from("ruby-collections", "RubySet"))).toBe(true);
  expect(await hasSet(from("ruby-collections", "RubyArray, RubyHash, range"))).toBe(false);
  expect(await hasSet('import "ruby-collections/polyfill";')).toBe(false);
});

test("RangeSet is bundled only where it is imported", async () => {
  const hasSet = async (names) => (await bundled(from("ruby-collections", names), "..")).includes("clamp it first");
  expect([await hasSet("RangeSet"), await hasSet("RubyArray, range, interval")]).toEqual([true, false]);
});

test("nothing that the kernel has brings the classes with it, when it is imported from the root", async () => {
  const names = Object.keys(root).filter((name) => name in kernel);
  const hasClasses = async (imported) =>
    (await bundled(from("ruby-collections", imported), "..")).includes("Enumerator::Lazy");
  expect(names).toContain("setIn");
  expect([await hasClasses(names), await hasClasses("RubyArray")]).toEqual([false, true]);
});
