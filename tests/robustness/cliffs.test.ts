// Work that must not grow with the receiver. It is counted, and never timed; `npm run bench -- cliffs` has the times.
import * as A from "@ruby-collections/array-ext";
import * as H from "@ruby-collections/hash-ext";
import { deepDup, digStrict, hashCode, range, RubyArray, RubyHash, RubySet } from "ruby-collections";
import { describe, expect, test, vi } from "vitest";
import { runNode } from "../node.js";

const numbered = (size) => Array.from({ length: size }, (_, i) => [`key-${i}`, i]);

describe("a miss", () => {
  test.for([H.fetch, digStrict])("reads few of a large Map's keys: %o", (lookUp) => {
    const map = new Map(numbered(9000));
    let read = 0;
    map.keys = function* () {
      for (const key of Map.prototype.keys.call(map)) yield (read++, key);
    };
    expect(() => lookUp(map, "key-x")).toThrow('key not found: "key-x"');
    expect(read).toBeLessThan(2500);
  });

  test.for([H.fetch, digStrict])("lists a large object's keys once at most: %o", (lookUp) => {
    const ownKeys = vi.fn(Reflect.ownKeys);
    const object = new Proxy(Object.fromEntries(numbered(9000)), { ownKeys });
    for (let i = 0; i < 3; i++) expect(() => lookUp(object, "key-x")).toThrow("key not found");
    expect(ownKeys).toHaveBeenCalledTimes(1);
  });

  test("still gets a hint at the end of a long config, and for a long name in another case", () => {
    const config = Object.fromEntries([...numbered(1500), ["timeout", 1], ["max_connection_pool_size", 1]]);
    expect(() => digStrict(config, "timeuot")).toThrow('Did you mean "timeout"?');
    expect(() => digStrict(config, "maxConnectionPoolSize")).toThrow('Did you mean "max_connection_pool_size"?');
  });
});

test("deepDup refuses data that has no end, even beside a cycle", () => {
  const outcomes = runNode(
    `import { deepDup } from "ruby-collections";
    const vec = (x) => ({ x, get negated() { return vec(-x); } });
    const tree = () => ({ get left() { return tree(); }, get right() { return tree(); } });
    const cached = (next) => ({ get next() { return (next ??= cached()); } });
    const proxy = () => new Proxy({ next: 0 }, { get: (_, key) => (key === "next" ? proxy() : undefined) });
    const sparse = Object.assign([], { [2.8e8]: 1 });
    const loop = [];
    loop.push(loop);
    const nameOfError = (value) => { try { deepDup(value); } catch (error) { return error.name; } };
    const endless = [vec(1), tree(), cached(), proxy(), sparse];
    console.log(JSON.stringify(endless.flatMap((value) => [value, [loop, value], [value, loop]]).map(nameOfError)));`,
    ["--max-old-space-size=100"],
  );
  expect(outcomes).toEqual(Array(15).fill("RangeError"));
});

test.for([
  (endless) => endless.tally(),
  (endless) => endless.tally(new Map()),
  (endless) => endless.compactBlank(),
  (endless) => endless.excluding(0),
  (endless) => endless.grepV(0),
  (endless) => new RubyHash(endless),
  (endless) => A.tally(endless),
])("an endless source is refused before it is read: %s", (call) => {
  const endless = range(1, null).lazy().map(expect.unreachable).eager();
  expect(() => call(endless)).toThrow("size Infinity exceeds the limit");
});

test("tally refuses a range that is too long, as each of its elements would be a key", () => {
  expect(() => range(1, 1e9).tally()).toThrow("size 1000000000 exceeds the limit");
});

test("deepMergeBang reads only the keys that it is given", () => {
  const all = {
    a: { x: 1 },
    get untouched() {
      return expect.unreachable();
    },
  };
  expect(H.deepMergeBang(all, { a: { y: 2 } }).a).toEqual({ x: 1, y: 2 });
});

test("shift takes the oldest entry of a long queue, whatever else is done to it", () => {
  const [queue, model] = [new RubyHash(numbered(500)), new Map(numbered(500))];
  const changes = [(map, i) => map.set(i, i), (map) => map.delete([...map.keys()][0]), (map) => map.set("key-400", 0)];
  for (let i = 0; i < 3000; i++) {
    for (const map of [queue, model]) {
      changes[i % 3](map, i);
      if (i % 700 === 100) map.clear();
      if (i % 350 === 100) for (const [key, value] of numbered(400)) map.set(key, value);
    }
    const [oldest] = model;
    model.delete(oldest?.[0]);
    expect(queue.shift()).toEqual(oldest);
  }
});

describe("keys that differ get different codes", () => {
  const distinctCodes = (make) => new Set(RubyArray.new(500, make).map((key) => hashCode(key))).size;
  const symbol = Symbol();
  const looped = (node) => Object.assign(node, { self: node });

  test.for([
    (i) => ({ [symbol]: i }),
    () => ({ [Symbol()]: 1 }),
    (i) => looped({ id: i }),
    (i) => looped({ first: looped({}), place: { x: [i] } }),
    (i) => [looped({}), i],
  ])("%s", (make) => {
    expect(distinctCodes(make)).toBeGreaterThan(490);
  });

  test("and keys that lead back to their hash are found in its copy", () => {
    const hash = new RubyHash();
    for (let id = 0; id < 50; id++) hash.set({ id, hash }, id);
    const copy = deepDup(hash);
    expect([copy.size, copy.get({ id: 7, hash: copy })]).toEqual([50, 7]);
  });
});

test("a deleted key is released", () => {
  const kept = runNode(
    `import { RubyHash } from "ruby-collections";
    const hash = new RubyHash([[["stays"], 0]]);
    const refs = Array.from({ length: 20 }, (_, i) => { const key = [i]; hash.set(key, i); return new WeakRef(key); });
    for (let i = 0; i < 20; i++) hash.delete([i]);
    await new Promise((resolve) => setTimeout(resolve));
    gc();
    console.log(JSON.stringify([hash.size, refs.filter((ref) => ref.deref()).length]));`,
    ["--expose-gc"],
  );
  expect(kept).toEqual([1, 0]);
});

test("a key that was stored again after a change is wholly forgotten by one delete", () => {
  const [set, key] = [new RubySet(), [0]];
  set.add(key);
  key[0] = 1;
  set.add(key).delete(key);
  set.add([0]).add([1]);
  for (key[0] of [0, 1]) expect([set.has([0]), set.has([1])]).toEqual([true, true]);
});
