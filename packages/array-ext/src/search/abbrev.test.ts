import { expect, test } from "vitest";
import { abbrev } from "../index.js";

test("a word stands for itself even when it begins another", () => {
  expect(Object.fromEntries(abbrev(["car", "cart", "dog"]))).toEqual({
    car: "car",
    cart: "cart",
    d: "dog",
    do: "dog",
    dog: "dog",
  });
});

test("a string keeps the abbreviations that start with it, and a RegExp those that match", () => {
  expect([...abbrev(["car", "cone"], "co").keys()]).toEqual(["cone", "con", "co"]);
  expect([...abbrev(["car", "cone"], /n/).keys()]).toEqual(["cone", "con"]);
});

test("a character is never cut in half", () => {
  expect([...abbrev(["😀a"]).keys()]).toEqual(["😀a", "😀"]);
});
