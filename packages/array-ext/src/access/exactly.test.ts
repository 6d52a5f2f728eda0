import { ArgumentError, IndexError, RubyArray } from "ruby-collections";
import { exactly } from "ruby-collections/array";
import { expect, test } from "vitest";

test("exactly returns the list itself", () => {
  const [plain, ours] = [[1, undefined], RubyArray.of()];
  expect(exactly(plain, 2)).toBe(plain);
  expect(ours.exactly(0)).toBe(ours);
});

test("another length gives both numbers, and no element", () => {
  expect(() => exactly(["secret", "b"], 1)).toThrow(new IndexError("expected exactly 1 element, got 2"));
  expect(() => RubyArray.of("secret").exactly(3)).toThrow(new IndexError("expected exactly 3 elements, got 1"));
});

test("a bad count, or something that is no array, is refused", () => {
  for (const count of [-1, 1.5, "1", undefined]) expect(() => exactly([1], count)).toThrow(ArgumentError);
  expect(() => exactly("ab", 2)).toThrow(TypeError);
});
