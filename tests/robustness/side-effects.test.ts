import { expect, test } from "vitest";
import { runNode } from "../node.js";

test("no entry but the polyfill's changes a global or a native prototype", () => {
  const [before, after] = runNode(`
    const state = () => [globalThis, Object.prototype, Array.prototype, Map.prototype, Set.prototype, Number.prototype].map((each) => Reflect.ownKeys(each).map(String));
    const before = state();
    for (const entry of ["", "/array", "/hash", "/testing", "/polyfill/install"]) await import("ruby-collections" + entry);
    console.log(JSON.stringify([before, state()]));
  `);
  expect(after).toEqual(before);
});

// V8 drops its fast paths for every array in the process once one of these is broken.
test("loading and using everything leaves the engine's fast paths for plain arrays and Maps on", () => {
  const protectors = [
    "ArraySpeciesProtector",
    "ArrayIteratorProtector",
    "MapIteratorProtector",
    "SetIteratorProtector",
    "IsConcatSpreadableProtector",
  ];
  const intact = runNode(
    `
    for (const entry of ["", "/number", "/object", "/set", "/active-support"]) await import("ruby-collections/polyfill" + entry);
    const { range } = await import("ruby-collections");
    for (const [, group] of range(1, 9).toA().map((n) => n).concat([1]).groupBy((n) => [n % 2]).freeze()) [...group];
    console.log(JSON.stringify([${protectors.map((name) => `%${name}()`)}]));
    `,
    ["--allow-natives-syntax"],
  );
  expect(intact).toEqual(protectors.map(() => true));
});
