import { expect, test } from "vitest";
import { disagreements } from "../cruby/compare.js";
import { literal, rangeTerm, stepTerm } from "../cruby/terms.js";

const NUMBERS = Array.from({ length: 15 }, (_, i) => i - 7);
const ENDS = [...NUMBERS, null];
const arrays = Array.from({ length: 6 }, (_, length) => literal([..."abcde"].slice(0, length)));

const indices = NUMBERS.map((index) => [literal(index)]);
const spans = NUMBERS.flatMap((start) => NUMBERS.map((length) => [literal(start), literal(length)]));
const ranges = ENDS.flatMap((begin) =>
  ENDS.flatMap((end) => [false, true].map((excludeEnd) => [rangeTerm(begin, end, excludeEnd)])),
);
const sequences = ranges
  .filter(([{ rb }]) => !/nil.*nil/.test(rb))
  .flatMap(([base]) => [-3, -2, -1, 1, 2, 3].map((step) => [stepTerm(base, step)]));
const everyForm = [...indices, ...spans, ...ranges];
const storing = (value) => everyForm.map((args) => [...args, literal(value)]);

test.for([
  ["slice", [...everyForm, ...sequences]],
  ["slice!", everyForm],
  ["[]=", [...storing("x"), ...storing([]), ...storing(["x", "y"])]],
  ["values_at", [...indices, ...ranges]],
  ["fill", everyForm.map((args) => [literal("x"), ...args])],
  ["fetch", indices],
  ["insert", indices.map((args) => [...args, literal("x")])],
])("Array#%s agrees with CRuby on lengths 0 to 5 and every position from -7 to 7", ([method, argumentLists]) => {
  const calls = arrays.flatMap((receiver) =>
    argumentLists.map((args) => ({ rubyClass: "Array", method, receiver, args })),
  );
  expect(disagreements(calls).slice(0, 3)).toEqual([]);
});
