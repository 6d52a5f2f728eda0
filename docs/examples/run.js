// Runs the compiled examples named in the arguments, and prints those that fail.
import assert from "node:assert/strict";
import { pathToFileURL } from "node:url";
import "temporal-polyfill/global";

/** An example writes a RubyArray as an array. */
function plain(value) {
  if (Array.isArray(value)) return Array.from(value, plain);
  return value instanceof Map ? new Map(plain([...value])) : value;
}

globalThis.$same = (actual, claimed) => assert.deepEqual(plain(actual), plain(claimed));
globalThis.$throws = (call, claimed) =>
  assert.throws(call, (error) => (assert.equal(`${error.name}: ${error.message}`, claimed), true));

// What an example prints must not get mixed into the report.
const { log } = console;
console.log = () => {};

const failures = [];
for (const file of process.argv.slice(2))
  await import(pathToFileURL(file)).catch((error) => failures.push([file, error.message]));
log(JSON.stringify(failures));
