import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";

const exercise = (when) =>
  JSON.parse(
    execFileSync(process.execPath, [fileURLToPath(new URL("exercise.js", import.meta.url)), when], { maxBuffer: 1e8 }),
  );
const without = exercise("never");

test.for(["before", "after"])(
  "with every polyfill loaded %s them, other libraries behave as they do without",
  (when) => {
    const patched = exercise(when);
    expect([without.patched, patched.patched]).toEqual([false, true]);
    expect(Object.keys(patched.lodash).length + Object.keys(patched.ramda).length).toBeGreaterThan(500);
    // The exception that the manual states: where Ramda has no support for Maps, it calls a method of the same name.
    expect([without.ramdaMapOverMap, patched.ramdaMapOverMap]).toEqual(["[ undefined ]", "[ 'a,1', 'b,2' ]"]);
    expect({ ...patched, patched: false, ramdaMapOverMap: without.ramdaMapOverMap }).toEqual(without);
  },
);
