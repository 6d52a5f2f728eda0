import { expect, test } from "vitest";
import { ArgumentError, FrozenError, IndexError, KeyError, StopIteration } from "./index.js";

test.for([
  [KeyError, IndexError],
  [StopIteration, IndexError],
  [IndexError, Error],
  [ArgumentError, Error],
  [FrozenError, TypeError],
])("%o extends its parent, and not the other way round", ([type, parent]) => {
  expect(new type("x")).toBeInstanceOf(parent);
  expect(new parent("x")).not.toBeInstanceOf(type);
  expect(new type("x").stack).toMatch(new RegExp(`^${type.name}: x`));
});

test("a user's subclass takes only its own instances", () => {
  class MissingUser extends KeyError {}
  expect(new MissingUser()).toBeInstanceOf(KeyError);
  expect([new KeyError(), null, 1].map((value) => value instanceof MissingUser)).toEqual([false, false, false]);
});
