import { install } from "@ruby-collections/polyfill/install";
import { expect, onTestFinished, test } from "vitest";
import { disagreements, draw, totals } from "./compare.js";
import { SURFACES } from "./surfaces.js";

const PATCHED = SURFACES.filter(({ patched }) => patched);
const UNPATCHED = SURFACES.filter(({ patched }) => !patched);

const shortest = (found) => found.sort((a, b) => a.ruby.length - b.ruby.length).slice(0, 2);

/** Makes a test of each spec, and one of them all under the polyfill. Each shows the shortest calls that disagree. */
export function testSpecs(specs, authority: string, differences?) {
  const drawn = specs.map(({ rubyClass, method, receivers, forms }) => [
    `${rubyClass}#${method}`,
    forms.flatMap((form) => draw(rubyClass, method, receivers, form)),
  ]);

  test.for(drawn)(`%s does what ${authority} does`, ([, calls]) => {
    expect(calls.length).toBeGreaterThan(0);
    expect(shortest(disagreements(calls, differences, UNPATCHED))).toEqual([]);
  });

  test(`under the polyfill, arrays and Maps do what ${authority} does`, () => {
    // Once for them all, since each change to a native prototype makes the engine throw away compiled code.
    onTestFinished(install().uninstall);
    const before = totals.comparisons;
    expect(shortest(drawn.flatMap(([, calls]) => disagreements(calls, differences, PATCHED)))).toEqual([]);
    expect(totals.comparisons - before).toBeGreaterThan(specs.length);
  });
}
