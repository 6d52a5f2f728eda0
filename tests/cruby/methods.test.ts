import "@ruby-collections/polyfill/set";
import { afterAll, expect, test } from "vitest";
import { LEFT_OUT, ourName, PARENTS } from "../../scripts/ruby-names.js";
import { SEED } from "../settings.js";
import { totals } from "./compare.js";
import { ruby, RUBY_VERSION } from "./ruby.js";
import { testSpecs } from "./seeded.js";
import { SPECS } from "./specs/index.js";

testSpecs(SPECS, "CRuby");

test("every public method of CRuby's classes is compared, or left out with a reason", () => {
  const classes = ["Enumerable", ...Object.keys(PARENTS)];
  const own = ruby(classes.map((name) => `${name}.public_instance_methods(false)`));
  const methods = classes.flatMap((name, i) => own[i].map((method) => `${name}#${method}`));
  const compared = new Set(
    SPECS.filter(({ rubyClass, method }) => ourName(rubyClass, method)).map(
      ({ rubyClass, method }) => `${rubyClass}#${method}`,
    ),
  );
  expect(methods.length).toBeGreaterThan(300);
  expect(methods.filter((method) => !compared.has(method)).sort()).toEqual(Object.keys(LEFT_OUT).sort());
});

afterAll(() => {
  const excused = [...totals.excused].map(([name, count]) => `\n  ${count} differ by design: ${name}`).join("");
  console.log(
    `CRuby ${RUBY_VERSION}, seed ${SEED}: ${SPECS.length} methods, ${totals.calls} CRuby calls, ${totals.comparisons} comparisons.${excused}`,
  );
});
