import * as fs from "node:fs";
import { deepFreeze } from "ruby-collections";
import { expect, test } from "vitest";

test("what the whole program shares is left as it is, with all that it holds", () => {
  class Row {}
  const compiled = Object.defineProperty({ cache: {} }, "__esModule", { value: true });
  const shared = [
    Math,
    JSON,
    Reflect,
    Intl,
    console,
    globalThis,
    process.env,
    Array.prototype,
    Row.prototype,
    compiled,
  ];
  expect(Object.isFrozen(deepFreeze({ shared, fs }).shared)).toBe(true);
  expect([...shared, fs.promises, compiled.cache].filter((each) => !Object.isExtensible(each))).toEqual([]);
});
