import { expect, test } from "vitest";
import { disagreements, draw } from "./compare.js";

/** Makes a test of each spec, which shows the shortest calls that disagree. */
export function testSpecs(specs, authority: string, differences?) {
  test.for(specs.map((spec) => [`${spec.rubyClass}#${spec.method}`, spec]))(
    `%s does what ${authority} does`,
    ([, { rubyClass, method, receivers, forms }]) => {
      const calls = forms.flatMap((form) => draw(rubyClass, method, receivers, form));
      const found = disagreements(calls, differences).sort((a, b) => a.ruby.length - b.ruby.length);
      expect(calls.length).toBeGreaterThan(0);
      expect(found.slice(0, 2)).toEqual([]);
    },
  );
}
