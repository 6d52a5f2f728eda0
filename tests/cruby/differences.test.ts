import { RubySet } from "ruby-collections";
import { hostile } from "./blocks.js";
import { DIFFERENCES } from "./differences.js";
import { testDifferences } from "./listed.js";
import { ALWAYS, corner, testPlantedFaults } from "./planted.js";
import { literal, rangeTerm, stepTerm, term, version } from "./terms.js";

testDifferences(DIFFERENCES, "differences.md");

const setOf = (...numbers) => term(`Set[${numbers}]`, () => new RubySet(numbers));
const frozen = (list) => term(`${literal(list).rb}.freeze`, (classes) => Object.freeze(literal(list).js(classes)));
const sequence = (method, begin, end, excludeEnd, step) =>
  corner(`Enumerator::ArithmeticSequence#${method}`, stepTerm(rangeTerm(begin, end, excludeEnd), step));

testPlantedFaults(DIFFERENCES, [
  corner("Array#map", [1, 2, 3], hostile(ALWAYS, "clear")),
  corner("Set#&", setOf(1, 2), setOf(2, 1)),
  corner("Hash#clear", new Map([[1, 2]])),
  corner(
    "Array#inject",
    [0.5, 0.5, true],
    term(":+", () => "+"),
  ),
  corner("Range#step", rangeTerm(null, 2, false), 0),
  corner("Range#step", rangeTerm(version(1), version(3), false), 2),
  corner("Array#sort", ["", false, -3]),
  corner("Array#sort", [true, false]),
  corner("Array#entries", [1]),
  corner("Range#size", rangeTerm(5n, 2n ** 64n, false)),
  corner("Array#clear", frozen(Array(99).fill(1))),
  corner("Array#zip", [], 1),
  corner("Array#zip", [], [1]),
  corner("Array#zip", [], [1], ALWAYS),
  corner("Array#last", [1], 0),
  corner("Range#last", rangeTerm(6, 1, false), 0),
  corner("Range#last", rangeTerm(6, 1, false), -1),
  corner("Array#permutation", [1], "x"),
  corner("Array#select!", frozen([1])),
  corner("Array#select", [1, 2, 3], hostile(ALWAYS, "shift")),
  corner("Array#fill", [1, 2, 3], hostile(ALWAYS, "freeze")),
  sequence("last", 0, 0, true, 1),
  sequence("each_with_index", 3, 1, false, -1),
  corner("Range#reverse_each", rangeTerm(0.1, 4, true)),
  corner("Range#sum", rangeTerm(3, 5, false), []),
]);
