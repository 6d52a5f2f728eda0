// Where the bytes go in a bundle that holds both classes and range.
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";
import { table } from "./report.js";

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
