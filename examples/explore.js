// Usage: npm start -- [FILE [KEY...]]
import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { dig, digStrict, IndexError, inspect, range, reversible, RubyArray, RubyHash } from "ruby-collections";

const [file, ...words] = process.argv.slice(2);
const data = readJson(file ?? "package.json");

console.log(`Strict access in ${file ?? "package.json"}`);
const path = words.length > 0 ? toPath(words) : file ? firstPath(data) : ["keywords", 0];
const found = show(`digStrict(data, ${inspect(path).slice(1, -1)})`, () => digStrict(data, ...path));

if (found) {
  // The same path with a slip in its last key.
  const named = path.findLastIndex((key) => typeof key === "string");
  const slip = named < 0 ? path.with(-1, 1_000_000) : path.with(named, mistyped(path[named]));
  show(`dig(data, ${inspect(slip).slice(1, -1)})`, () => dig(data, ...slip));
  show(`digStrict(data, ${inspect(slip).slice(1, -1)})`, () => digStrict(data, ...slip));
}

console.log("\nRanges and slices of its top level");
const row = Array.isArray(data) ? RubyArray.from(data) : RubyHash.from(data).rbKeys();
show("row", () => row);
show("row.slice(range(1, 3))", () => row.slice(range(1, 3)));
show("row.slice(reversible(range(3, 1)))", () => row.slice(reversible(range(3, 1))));
show("row.slice(range(0, null).step(4))", () => row.slice(range(0, null).step(4)));
show("row.fetchValues(0, -1)", () => row.fetchValues(0, -1));
show(`row.fetch(${row.size})`, () => row.fetch(row.size));

process.exitCode = found || words.length === 0 ? 0 : 1;

/** Swaps two letters near the end, as quick fingers do, or else doubles the last. */
function mistyped(key) {
  const swapped = key.replace(/^(.*)(\p{L})(?!\2)(\p{L})(?=.)/u, "$1$3$2");
  return swapped === key ? key + ([...key].at(-1) ?? " ") : swapped;
}

/** Prints a call with its result or its error, and tells whether it succeeded. */
function show(call, run) {
  try {
    const text = inspect(run());
    console.log(`  ${call}\n    => ${text.length > 100 ? `${text.slice(0, 97)}...` : text}`);
    return true;
  } catch (error) {
    if (!(error instanceof IndexError || error instanceof TypeError || error instanceof RangeError)) throw error;
    console.log(`  ${call}\n    ${error.name}: ${error.message}`);
    return false;
  }
}

/** A word is an index where the data holds an array, and a key anywhere else. */
function toPath(keys) {
  let node = data;
  return keys.map((word) => {
    const key = Array.isArray(node) && /^-?\d+$/.test(word) ? Number(word) : word;
    node = typeof key === "number" ? node.at(key) : node?.[key];
    return key;
  });
}

function firstPath(node, depth = 4) {
  const [first] = typeof node === "object" && node !== null && depth > 0 ? Object.keys(node) : [];
  if (first === undefined) return node === data ? [0] : [];
  return [Array.isArray(node) ? 0 : first, ...firstPath(node[first], depth - 1)];
}

function readJson(name) {
  try {
    // npm runs this from the repository, so a given path is taken from where the user stands.
    const bytes = readFileSync(file ? resolve(process.env.INIT_CWD ?? "", name) : name);
    const encoding = { fffe: "utf-16le", feff: "utf-16be" }[bytes.toString("hex", 0, 2)] ?? "utf-8";
    const value = JSON.parse(new TextDecoder(encoding, { fatal: true }).decode(bytes));
    if (typeof value === "object" && value !== null) return value;
    throw new Error("it holds no object or array");
  } catch (error) {
    const reason = error.code === "ENOENT" ? "no such file" : error.message.replace(/\s+/g, " ");
    console.error(`Cannot read ${name} as JSON: ${reason}`);
    process.exit(1);
  }
}
