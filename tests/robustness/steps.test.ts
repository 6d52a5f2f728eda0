// Every range ends, and where it should.
import { ArgumentError, range } from "ruby-collections";
import { expect, test } from "vitest";

test("float steps do not drift", () => {
  for (const parts of range(2, 200)) {
    const steps = range(0, 1)
      .step(1 / parts)
      .toA();
    expect(steps).toHaveLength(parts + 1);
    expect(steps.last()).toBeCloseTo(1, 15);
  }
  expect(range(0, 1).step(0.1).toA().last()).toBe(1);
});

test("every step ends", () => {
  for (const [ends, step] of [
    [[1, 3], 0],
    [[1, 3], NaN],
    [[1n, 3n], 0n],
    [["a", "c"], 0],
    [["a", "c"], -1],
    [[new Date(0), new Date(1e9)], 0],
  ]) {
    expect(() => range(...ends).step(step)).toThrow(ArgumentError);
  }
  expect([range(3, 1).step(1).toA(), range(1, 3).step(-1).toA(), range("a", "c").step("").toA()]).toEqual([[], [], []]);
});

test("a string range does not miss its end", () => {
  expect([range("9", "11").toA(), range("a9", "b1").toA(), range("a", "-").toA(), range("A", "ad").count()]).toEqual([
    ["9", "10", "11"],
    ["a9", "b0", "b1"],
    [],
    702,
  ]);
});
