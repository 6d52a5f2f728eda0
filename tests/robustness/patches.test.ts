// The polyfill leaves the natives as they were.
import { install } from "@ruby-collections/polyfill/install";
import { expect, test } from "vitest";

test("a patch changes no native", () => {
  const natives = () =>
    [Array.prototype, Map.prototype].map((prototype) => Object.getOwnPropertyDescriptors(prototype));
  const before = natives();
  using _ = install();
  natives().forEach((now, i) => {
    for (const name of Object.keys(before[i])) expect(now[name].value).toBe(before[i][name].value);
  });
  const keys = [];
  for (const key in [7]) keys.push(key);
  expect([
    [4].find((x) => x > 9),
    JSON.stringify({ a: [2], m: new Map([[1, 2]]) }),
    keys,
    "aa".match(/a/g).index,
  ]).toEqual([undefined, '{"a":[2],"m":{}}', ["0"], undefined]);
});

test("a patch blocks no assignment", () => {
  using patches = install();
  for (const [owner, name] of patches.installed.map((label) => label.split("#"))) {
    const target = new globalThis[owner]();
    target[name] = 5;
    expect(target[name]).toBe(5);
  }
});
