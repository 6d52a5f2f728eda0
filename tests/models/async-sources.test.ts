// Sources that hold something, nested at random. However the pass ends, each is closed once and nothing goes on.
import { getEventListeners } from "node:events";
import { Readable } from "node:stream";
import fc from "fast-check";
import { AsyncEnumerator } from "ruby-collections/async";
import { expect, test } from "vitest";
import { RUNS, SEED } from "../settings.js";

const rarely = (arbitrary) => fc.oneof({ arbitrary, weight: 1 }, { arbitrary: fc.constant(undefined), weight: 7 });
const node = (type, fields) => fc.record({ type: fc.constant(type), ...fields }, { noNullPrototype: true });
const limits = { concurrency: fc.constantFrom(1, 2, 3, Infinity), ordered: fc.constantFrom(true, true, true, false) };

const { tree: trees } = fc.letrec((tie) => {
  const several = fc.array(tie("tree"), { minLength: 1, maxLength: 4 });
  const source = node("source", {
    kind: fc.constantFrom("async", "sync", "node", "web"),
    promised: rarely(fc.constant(true)),
    name: fc.nat(99),
    length: fc.nat(3),
    failsAt: rarely(fc.nat(2)),
  });
  return {
    tree: fc.oneof(
      { maxDepth: 3 },
      source,
      source,
      node("chain", { parts: several }),
      node("zip", { parts: several }),
      node("flatMap", { parts: several, waits: fc.boolean(), failsAt: rarely(fc.nat(3)), ...limits }),
      node("flatMap", { parts: several, waits: fc.boolean(), failsAt: rarely(fc.nat(3)), ...limits }),
      node("map", { of: tie("tree"), failsAt: rarely(fc.nat(3)), ...limits }),
      node("take", { of: tie("tree"), count: fc.nat(3) }),
      node("signal", { of: tie("tree") }),
    ),
  };
});

/** What a tree gives when everything is done in turn. */
function* expected(tree) {
  const { type, parts, of, failsAt } = tree;
  if (type === "source") {
    for (let i = 0; i < tree.length; i++) {
      if (i === failsAt) throw new Error(`source ${tree.name}`);
      yield `${tree.name}.${i}`;
    }
  } else if (type === "chain" || type === "flatMap") {
    for (const [i, part] of parts.entries()) {
      if (i === failsAt) throw new Error("flatMap");
      yield* expected(part);
    }
  } else if (type === "zip") {
    const others = parts.slice(1).map(expected);
    for (const element of expected(parts[0])) yield `${[element, ...others.map((other) => other.next().value)]}`;
  } else {
    let count = 0;
    if (tree.count === 0) return;
    for (const element of expected(of)) {
      if (count === failsAt) throw new Error("map");
      yield element;
      if (++count === tree.count) return;
    }
  }
}

/** Makes a source at once, as opening a file does, and notes what becomes of it. */
function sourceFor(tree, { pause, lives }) {
  const life = { opens: 0, closes: 0, over: false, readAfterClose: false };
  lives.push(life);
  const elements = expected(tree);
  const close = () => void life.closes++;
  function step() {
    life.over = true;
    const { done, value } = elements.next();
    life.over = done;
    return { done, value };
  }
  const asked = () => void (life.readAfterClose ||= life.closes > 0);
  const opened = (next) => () => (life.opens++, { next, return: () => (close(), { done: true }) });
  if (tree.kind === "sync") return { [Symbol.iterator]: opened(() => (asked(), step())) };
  if (tree.kind === "async") return { [Symbol.asyncIterator]: opened(() => (asked(), pause().then(step))) };
  if (tree.kind === "web") {
    async function pull(controller) {
      const { done, value } = await pause().then(step);
      if (done) controller.close();
      else controller.enqueue(value);
    }
    return (life["web"] = new ReadableStream({ pull, cancel: close }, { highWaterMark: 0 }));
  }
  // A Node stream drops what it has buffered when it fails, so this one fails only as a missing file does: unasked.
  const stream = new Readable({
    objectMode: true,
    construct: (done) => void pause().then(() => done(tree.failsAt === 0 ? new Error(`source ${tree.name}`) : null)),
    read: () => void pause().then(() => stream.push(elements.next().value ?? null)),
    destroy: (error, done) => (close(), done(error)),
  });
  return stream;
}

function built(tree, world) {
  const { type, parts, of, failsAt, concurrency, ordered } = tree;
  const enumerator = (part) => AsyncEnumerator.from(built(part, world));
  const block = (work, waits) => (value) => {
    world.started++;
    if (!waits) return work(value);
    world.running++;
    return world.pause().then(() => (world.running--, work(value)));
  };
  const unlessFailing = (index) => {
    if (index === failsAt) throw new Error(type);
  };
  const others = () => parts.slice(1).map((part) => built(part, world));
  if (type === "chain") return enumerator(parts[0]).chain(...others());
  if (type === "take") return enumerator(of).take(tree.count);
  if (type === "signal") return AsyncEnumerator.from(built(of, world), { signal: world.silent });
  if (type === "zip") {
    const rows = enumerator(parts[0]).zip(...others());
    return rows.map((row) => `${[...row]}`);
  }
  if (type === "map") {
    const work = block(([element, index]) => (unlessFailing(index), element), true);
    return enumerator(of).withIndex().map(work, { concurrency, ordered });
  }
  if (type === "flatMap") {
    const work = block((index) => (unlessFailing(index), enumerator(parts[index])), tree.waits);
    return AsyncEnumerator.from(parts.keys()).flatMap(work, { concurrency, ordered });
  }
  if (!tree.promised) return sourceFor(tree, world);
  return world.pause().then(() => sourceFor(tree, world));
}

const everyNode = (tree) => [tree, ...(tree.parts ?? (tree.of ? [tree.of] : [])).flatMap(everyNode)];

function tidied(tree) {
  const copy = structuredClone(tree);
  for (const each of everyNode(copy)) {
    if (each.kind !== "node" || each.failsAt === undefined) continue;
    Object.assign(each, { failsAt: 0, length: 1 });
  }
  return copy;
}

const ENDINGS = {
  first: async (source, count) => [...(await source.first(count))],
  async break(source, count) {
    const seen = [];
    for await (const element of source.take(count ? 1e6 : 0)) if (seen.push(element) === count) break;
    return seen;
  },
};

const cases = fc.record({
  tree: trees.map(tidied),
  ending: fc.constantFrom(...Object.keys(ENDINGS)),
  count: fc.oneof(fc.nat(6), fc.constant(1e6)),
});

const settled = (promise) => promise.catch((error) => error.message);

/** @param abortAfter How many of the scheduled Promises settle before the abort. */
async function observed({ tree, ending, count }, scheduler, abortAfter = Infinity) {
  const abort = new AbortController();
  const world = {
    ...{ lives: [], started: 0, running: 0, silent: new AbortController().signal, startedAtAbort: undefined },
    pause: () => scheduler.schedule(Promise.resolve()).then(() => void (abortAfter-- === 0 && stop())),
  };
  const stop = () => ((world.startedAtAbort = world.started), abort.abort(new Error("enough")));
  const source = AsyncEnumerator.from(built(tree, world), { signal: abort.signal });
  const atEnd = await scheduler.waitFor(
    settled(ENDINGS[ending](source, count)).then((outcome) => ({ ...world, outcome })),
  );
  do {
    await scheduler.waitIdle();
    await new Promise(setImmediate);
  } while (scheduler.count() > 0);

  expect(world.started).toBe(Math.min(atEnd.started, world.startedAtAbort ?? Infinity));
  if (atEnd.outcome !== "enough" && atEnd.startedAtAbort === undefined) expect(atEnd.running).toBe(0);
  for (const { opens, closes, over, readAfterClose, web } of world.lives) {
    expect(opens).toBeLessThanOrEqual(1);
    expect(over ? [0, 1] : [1]).toContain(closes);
    expect({ readAfterClose, locked: !!web?.locked }).toEqual({ readAfterClose: false, locked: false });
  }
  for (const signal of [abort.signal, world.silent]) expect(getEventListeners(signal, "abort")).toEqual([]);
  return atEnd.outcome;
}

const inTurn = ({ tree, count }) => settled((async () => [...expected({ type: "take", of: tree, count })])());
const isOrdered = (tree) => everyNode(tree).every(({ ordered }) => ordered !== false);
const SETTINGS = { seed: SEED, numRuns: RUNS * 50 };

// Vitest fails the run if a rejection or an `error` event goes unhandled.
test("after a stop, an error or the last element, every source is closed once", async () => {
  const property = fc.asyncProperty(cases, fc.scheduler(), async (each, scheduler) => {
    const outcome = await observed(each, scheduler);
    if (isOrdered(each.tree)) expect(outcome).toEqual(await inTurn(each));
  });
  await fc.assert(property, SETTINGS);
});

test("after an abort at any moment, no block starts and every source is closed once", async () => {
  const property = fc.asyncProperty(cases, fc.scheduler(), fc.nat(25), async (each, scheduler, moment) => {
    const outcome = await observed(each, scheduler, moment);
    if (isOrdered(each.tree)) expect([await inTurn(each), "enough"]).toContainEqual(outcome);
  });
  await fc.assert(property, SETTINGS);
});

test("out of order, every element of every source still comes once", async () => {
  const whole = trees.filter((tree) => everyNode(tree).every(({ type }) => type !== "zip" && type !== "take"));
  const property = fc.asyncProperty(whole, fc.scheduler(), async (tree, scheduler) => {
    for (const each of everyNode(tree)) Object.assign(each, { failsAt: undefined, ordered: false });
    const outcome = await observed({ tree, ending: "first", count: 1e6 }, scheduler);
    expect(outcome.toSorted()).toEqual([...expected(tree)].toSorted());
  });
  await fc.assert(property, { ...SETTINGS, numRuns: RUNS * 15 });
});
