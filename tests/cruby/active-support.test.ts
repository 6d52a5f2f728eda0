import "@ruby-collections/polyfill/active-support";
import { expect, test } from "vitest";
import { VERSION } from "./active-support.js";
import { disagreements, draw } from "./compare.js";
import { DIFFERENCES } from "./differences.js";
import { testDifferences } from "./listed.js";
import { SUPPORT_SPECS } from "./specs/index.js";
import { SUPPORT_DIFFERENCES } from "./support-differences.js";

test("it is the real ActiveSupport", () => {
  expect(VERSION).toBe("8.0.2");
});

test.for(SUPPORT_SPECS.map((spec) => [`${spec.rubyClass}#${spec.method}`, spec]))(
  "%s does what ActiveSupport does",
  ([, { rubyClass, method, receivers, forms }]) => {
    const calls = forms.flatMap((form) => draw(rubyClass, method, receivers, form));
    const found = disagreements(calls, [...DIFFERENCES, ...SUPPORT_DIFFERENCES]).sort(
      (a, b) => a.ruby.length - b.ruby.length,
    );
    expect(calls.length).toBeGreaterThan(0);
    expect(found.slice(0, 2)).toEqual([]);
  },
);

testDifferences(SUPPORT_DIFFERENCES, "active-support.md");
