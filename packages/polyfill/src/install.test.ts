import { RubyArray, RubyHash } from "@ruby-collections/core";
import { afterEach, expect, test, vi } from "vitest";
import { install } from "./install.js";

const state = () =>
  [Array.prototype, Array.prototype[Symbol.unscopables], Map.prototype, Object.prototype].map((object) =>
    Reflect.ownKeys(object).map((key) => [key, Object.getOwnPropertyDescriptor(object, key)]),
  );

afterEach(() => vi.restoreAllMocks());

test("uninstalling restores the prototypes exactly, and using does it", () => {
  const before = state();
  {
    using patches = install();
    expect(patches.installed).toEqual(
      expect.arrayContaining(["Array#fetch", "Array#slice!", "Map#transformValues", "Map#sortBy"]),
    );
    expect(patches.skipped).toEqual([]);
    expect(state()[0].slice(0, 20)).toEqual(before[0].slice(0, 20));
  }
  expect(state()).toEqual(before);
});

test("additions are non-enumerable, writable, configurable and unscopable", () => {
  using patches = install();
  for (const label of patches.installed) {
    const [owner, name] = label.split("#");
    const { prototype } = globalThis[owner];
    expect(Object.getOwnPropertyDescriptor(prototype, name)).toMatchObject({
      enumerable: false,
      writable: true,
      configurable: true,
    });
    expect(prototype[Symbol.unscopables][name]).toBe(true);
  }
});

test("it adds the classes' own functions, but none that others dispatch on or that need a RubyHash", () => {
  using patches = install();
  expect(patches.installed.length).toBeGreaterThan(200);
  for (const [owner, name] of patches.installed.map((label) => label.split("#"))) {
    const [native, ours] = owner === "Array" ? [Array, RubyArray] : [Map, RubyHash];
    expect(native.prototype[name], name).toBeTypeOf("function");
    expect(native.prototype[name], name).toBe(ours.prototype[name]);
  }
  const unsafe = ["equals", "hashCode", "inspect", "toJSON", "modify"];
  expect([...unsafe, "index", "size"].filter((name) => name in [])).toEqual([]);
  expect([...unsafe, "filter", "default", "rehash", "compareByIdentity"].filter((name) => name in new Map())).toEqual(
    [],
  );
});

test("results are native, and a native Map keeps identity keys", () => {
  using _ = install();
  expect([1, 2].groupBy((n) => n % 2)).toStrictEqual(
    new Map([
      [1, [1]],
      [0, [2]],
    ]),
  );
  expect([1, 2].collect().withIndex((n, i) => n + i)).toStrictEqual([1, 3]);
  expect(new Map([[[1], "a"]]).fetch([1], "none")).toBe("none");
});

test("another library's method stays, and is warned of once", () => {
  const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
  const theirs = () => "theirs";
  Object.defineProperty(Array.prototype, "first", { value: theirs, configurable: true });
  for (let i = 0; i < 2; i++) {
    using patches = install();
    expect(patches.skipped).toEqual(["Array#first"]);
  }
  expect(Array.prototype.first).toBe(theirs);
  delete Array.prototype.first;
  expect(warn.mock.calls).toEqual([[expect.stringContaining("Array#first")]]);
});

test("installing twice is silent, and the second owns nothing", () => {
  const warn = vi.spyOn(console, "warn");
  using first = install();
  const second = install();
  second.uninstall();
  expect([second.installed, second.skipped, [1].fetch(0), warn.mock.calls]).toEqual([[], first.installed, 1, []]);
});

test("uninstalling leaves a method that was replaced since", () => {
  const patches = install({ only: ["Array#last"] });
  Array.prototype.last = Math.abs;
  patches.uninstall();
  expect(Array.prototype.last).toBe(Math.abs);
  delete Array.prototype.last;
});

test("only picks by method or by class, and refuses a name it does not know", () => {
  {
    using patches = install({ only: ["fetch"] });
    expect(patches.installed).toEqual(["Array#fetch", "Map#fetch"]);
  }
  expect(() => install({ only: ["fetch", "fecth"] })).toThrow('nothing to install by the name of "fecth"');
  using patches = install({ only: ["Map"] });
  expect(["fetch" in [], "fetch" in new Map(), patches.skipped]).toEqual([false, true, []]);
});

test("a method stays until the last call that wants it is undone", () => {
  const [first, second] = [install({ only: ["fetch", "Map#dig"] }), install({ only: ["Map#fetch"] })];
  first.uninstall();
  first.uninstall();
  expect(["fetch" in [], "dig" in new Map(), "fetch" in new Map()]).toEqual([false, false, true]);
  second.uninstall();
  expect(["fetch" in new Map(), Symbol.unscopables in new Map()]).toEqual([false, false]);
});
