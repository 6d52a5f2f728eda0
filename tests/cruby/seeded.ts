import { install } from "@ruby-collections/polyfill/install";
import { beforeAll, describe, expect, test } from "vitest";
import { disagreements, draw } from "./compare.js";
import { SURFACES } from "./surfaces.js";

/** Makes tests of each spec, which show the shortest calls that disagree. */
export function testSpecs(specs, authority: string, differences?) {
  const drawn = specs.map(({ rubyClass, method, receivers, forms }) => [
    `${rubyClass}#${method}`,
    forms.flatMap((form) => draw(rubyClass, method, receivers, form)),
  ]);
  const testOn = (surfaces) =>
    test.for(drawn)(`%s does what ${authority} does`, ([, calls]) => {
      const found = disagreements(calls, differences, surfaces).sort((a, b) => a.ruby.length - b.ruby.length);
      expect(calls.length).toBeGreaterThan(0);
      expect(found.slice(0, 2)).toEqual([]);
    });

  testOn(SURFACES.filter(({ patched }) => !patched));

  describe("under the polyfill", () => {
    // Once for them all, since each change to a native prototype makes the engine throw away compiled code.
    beforeAll(() => install().uninstall);
    testOn(SURFACES.filter(({ patched }) => patched));
  });
}
