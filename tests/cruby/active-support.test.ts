import "@ruby-collections/polyfill/active-support";
import { RubyHash } from "ruby-collections";
import { expect, test } from "vitest";
import { VERSION } from "./active-support.js";
import { hostile } from "./blocks.js";
import { DIFFERENCES } from "./differences.js";
import { testDifferences } from "./listed.js";
import { ALWAYS, corner, testPlantedFaults } from "./planted.js";
import { testSpecs } from "./seeded.js";
import { SUPPORT_SPECS } from "./specs/index.js";
import { SUPPORT_DIFFERENCES } from "./support-differences.js";
import { term } from "./terms.js";

test("it is the real ActiveSupport", () => {
  expect(VERSION).toBe("8.0.2");
});

testSpecs(SUPPORT_SPECS, "ActiveSupport", [...SUPPORT_DIFFERENCES, ...DIFFERENCES]);

testDifferences(SUPPORT_DIFFERENCES, "active-support.md");

const stopping = (base) => hostile(base, "raise");
const record = (entries) => new Map(Object.entries(entries));

testPlantedFaults(SUPPORT_DIFFERENCES, [
  corner("Array#extract!", [1, 2, 3], stopping(ALWAYS)),
  corner("Array#extract!", [1, 2, 3], hostile(ALWAYS, "pop")),
  corner("Array#extract!", [1, 2, 3], hostile(ALWAYS, "freeze")),
  corner("Hash#deep_transform_values!", record({ a: 1, b: 2 }), stopping(ALWAYS)),
  corner(
    "Hash#deep_transform_keys!",
    term("{}.freeze", (classes) => Object.freeze(classes ? new RubyHash() : new Map())),
    ALWAYS,
  ),
  corner(
    "Hash#deep_dup",
    new Map([
      [1, 1],
      ["a", 2],
    ]),
  ),
  corner("Hash#reverse_merge!", { ...term("Hash.new(7)", () => RubyHash.new(7)), classesOnly: true }, record({ a: 1 })),
  corner("Array#in_groups", [1], 0),
  corner("Array#in_groups_of", [1], "2"),
]);
