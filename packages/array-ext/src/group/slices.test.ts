import { expect, test } from "vitest";
import { eachSlice, toA } from "../index.js";

test("toA takes only the slices that are left, and uses them up", () => {
  const slices = eachSlice([1, 2, 3, 4, 5], 2);
  expect(slices.next().value).toEqual([1, 2]);
  expect(toA(slices)).toEqual([[3, 4], [5]]);
  expect(toA(slices)).toEqual([]);
  expect(slices.next().done).toBe(true);
});

test("toA finds nothing in slices that were closed, or whose array has shrunk", () => {
  const array = [1, 2, 3, 4, 5];
  const [closed, overtaken] = [eachSlice(array, 2), eachSlice(array, 2)];
  closed.return();
  expect(toA(closed)).toEqual([]);
  overtaken.next();
  overtaken.next();
  array.length = 1;
  expect(toA(overtaken)).toEqual([]);
});
