import "@ruby-collections/polyfill/active-support";
import { expect, test } from "vitest";
import { VERSION } from "./active-support.js";
import { DIFFERENCES } from "./differences.js";
import { testDifferences } from "./listed.js";
import { testSpecs } from "./seeded.js";
import { SUPPORT_SPECS } from "./specs/index.js";
import { SUPPORT_DIFFERENCES } from "./support-differences.js";

test("it is the real ActiveSupport", () => {
  expect(VERSION).toBe("8.0.2");
});

testSpecs(SUPPORT_SPECS, "ActiveSupport", [...DIFFERENCES, ...SUPPORT_DIFFERENCES]);

testDifferences(SUPPORT_DIFFERENCES, "active-support.md");
