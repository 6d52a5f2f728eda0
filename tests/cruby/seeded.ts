import { install } from "@ruby-collections/polyfill/install";
import { expect, onTestFinished, test } from "vitest";
import { ourName, PARENTS } from "../../scripts/ruby-names.js";
import { disagreements, draw, totals } from "./compare.js";
import { ruby } from "./ruby.js";
import { SURFACES } from "./surfaces.js";

const PATCHED = SURFACES.filter(({ patched }) => patched);
const UNPATCHED = SURFACES.filter(({ patched }) => !patched);

export const shortest = (found) => found.sort((a, b) => a.ruby.length - b.ruby.length).slice(0, 2);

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

/** Asks CRuby for the public methods of its classes, and returns those that these specs do not compare. */
export function methodsNotIn(specs) {
  const classes = ["Enumerable", ...Object.keys(PARENTS)];
  const own = ruby(classes.map((name) => `${name}.public_instance_methods(false)`));
  const methods = classes.flatMap((name, i) => own[i].map((method) => `${name}#${method}`));
  const compared = new Set(
    specs
      .filter(({ rubyClass, method }) => ourName(rubyClass, method))
      .map(({ rubyClass, method }) => `${rubyClass}#${method}`),
  );
  expect(methods.length).toBeGreaterThan(300);
  return methods.filter((method) => !compared.has(method)).sort();
}
