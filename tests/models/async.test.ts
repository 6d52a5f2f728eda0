// Random chains must give Lazy's result or Lazy's error, in whatever order the scheduler lets their Promises settle.
import fc from "fast-check";
import { Enumerator, inspect, Lazy } from "ruby-collections";
import { AsyncEnumerator } from "ruby-collections/async";
import { expect, test } from "vitest";
import { RUNS, SEED } from "../settings.js";

const weigh = (value) => [...inspect(value)].reduce((total, char) => total + char.charCodeAt(0), 0);
const BLOCKS = {
  number: (...values) => weigh(values) % 5,
  test: (...values) => weigh(values) % 3 > 0,
  list: (value) => [value, 0, 1].slice(weigh(value) % 4),
  maybe: (value) => (weigh(value) % 3 ? value : undefined),
};

const CONCURRENT = { map: "number", flatMap: "list", select: "test", reject: "test", filterMap: "maybe" };
const STEPS = {
  ...CONCURRENT,
  ...{ uniq: "number", takeWhile: "test", dropWhile: "test", chunk: "number", chunkWhile: "test", sliceWhen: "test" },
  ...{ sliceBefore: "test", sliceAfter: "test", take: [3], drop: [2], eachSlice: [2], eachCons: [2], compact: [] },
  ...{ withIndex: [], zip: [[7, 8]], chain: [[7, 8]] },
};
const ENDS = {
  ...{ toA: [], first: [2], tally: [], count: "test", find: "test", any: "test", all: "test", one: "test" },
  ...{ sum: "number", groupBy: "number", partition: "test", sortBy: "number", maxBy: "number", minmaxBy: "number" },
  ...{ inject: "number", indexBy: "number", toSet: "number", rbFindIndex: "test", min: [], max: [2] },
};

const rarely = (arbitrary) => fc.oneof({ arbitrary, weight: 1 }, { arbitrary: fc.constant(undefined), weight: 4 });
const callOf = (table) =>
  fc.record({
    name: fc.constantFrom(...Object.keys(table)),
    waits: fc.boolean(),
    concurrency: fc.constantFrom(1, 1, 2, 5),
    failsOn: rarely(fc.nat(6)),
  });
const chains = fc.record({
  elements: fc.array(fc.nat(9), { maxLength: 14, size: "max" }),
  sourceFailsAt: rarely(fc.nat(10)),
  calls: fc.tuple(fc.array(callOf(STEPS), { maxLength: 4 }), callOf(ENDS)).map(([steps, end]) => [...steps, end]),
});

/** Applies the calls to a Lazy or an AsyncEnumerator. `wrap` gives the arguments for each block. */
function applied(source, calls, log, wrap) {
  return calls.reduce((receiver, call, place) => {
    const how = STEPS[call.name] ?? ENDS[call.name];
    if (Array.isArray(how)) return receiver[call.name](...how);
    const block = (...values) => {
      log.push(`${place}: ${inspect(values)}`);
      if (weigh(values) % 7 === call.failsOn) throw new Error(log.at(-1));
      return BLOCKS[how](...values);
    };
    return receiver[call.name](...wrap(block, call));
  }, source);
}

function* elementsOf({ elements, sourceFailsAt }, log) {
  for (const [index, element] of elements.entries()) {
    log.push(`read ${index}`);
    if (index === sourceFailsAt) throw new Error("the source failed");
    yield element;
  }
}

async function outcomeOf(work) {
  try {
    return inspect(await work());
  } catch (error) {
    return `${error}`;
  }
}

async function onLazy(chain) {
  const log = [];
  const source = new Enumerator(() => elementsOf(chain, log)).lazy();
  // A step such as `eachSlice` gives a Lazy again, so the chain stays lazy to its end.
  return { log, outcome: await outcomeOf(() => applied(source, chain.calls, log, (block) => [block])) };
}

async function onAsync(chain, scheduler, abort = undefined) {
  const seen = { log: [], started: 0, running: 0, overrun: false, opened: 0, ended: 0, closed: 0 };
  const pause = () => scheduler.schedule(Promise.resolve());
  const open = () => {
    const elements = elementsOf(chain, seen.log);
    seen.opened++;
    return {
      async next() {
        await pause();
        let step = { done: true, value: undefined };
        try {
          return (step = elements.next() as typeof step);
        } finally {
          if (step.done) seen.ended++;
        }
      },
      return: async () => (seen.closed++, elements.return()),
    };
  };
  function wrap(block, { name, waits, concurrency }) {
    const limit = name in CONCURRENT ? concurrency : 1;
    let running = 0;
    const counted = (...values) => {
      seen.started++;
      if (!waits) return block(...values);
      seen.running++;
      if (++running > limit) seen.overrun = true;
      return pause().then(() => (running--, seen.running--, block(...values)));
    };
    return name in CONCURRENT ? [counted, { concurrency }] : [counted];
  }
  const source = AsyncEnumerator.from({ [Symbol.asyncIterator]: open }, { signal: abort?.signal });
  const outcome = await scheduler.waitFor(
    outcomeOf(() => applied(source, chain.calls, seen.log, wrap)).then((result) => ({ result, atEnd: { ...seen } })),
  );
  await scheduler.waitIdle();
  return { ...outcome, seen };
}

const SETTINGS = { seed: SEED, numRuns: RUNS * 100 };

// Vitest fails the run if a rejection goes unhandled.
test("a chain gives Lazy's outcome, keeps to its limits, and leaves nothing running", async () => {
  const property = fc.asyncProperty(chains, fc.scheduler(), async (chain, scheduler) => {
    const lazy = await onLazy(chain);
    const { result, atEnd, seen } = await onAsync(chain, scheduler);
    expect(result).toBe(lazy.outcome);
    expect(atEnd).toMatchObject({ overrun: false, running: 0, started: seen.started, closed: seen.closed });
    expect(seen.closed).toBeLessThanOrEqual(1);
    if (atEnd.ended === 0) expect(seen.closed).toBe(seen.opened);
    if (chain.calls.every(({ concurrency }) => concurrency === 1)) expect(seen.log).toEqual(lazy.log);
  });
  await fc.assert(property, SETTINGS);
});

test("after an abort no block starts, and the source is closed once", async () => {
  const property = fc.asyncProperty(chains, fc.scheduler(), async (chain, scheduler) => {
    const abort = new AbortController();
    void scheduler.schedule(Promise.resolve()).then(() => abort.abort(new Error("enough")));
    const { result, atEnd, seen } = await onAsync(chain, scheduler, abort);
    expect([(await onLazy(chain)).outcome, "Error: enough"]).toContain(result);
    expect(seen).toMatchObject({ overrun: false, started: atEnd.started });
    expect(seen.closed).toBeLessThanOrEqual(1);
    if (seen.ended === 0) expect(seen.closed).toBe(seen.opened);
  });
  await fc.assert(property, SETTINGS);
});

test("out of order, every result still comes once", async () => {
  const property = fc.asyncProperty(fc.array(fc.nat()), fc.scheduler(), async (numbers, scheduler) => {
    const later = (n) => scheduler.schedule(Promise.resolve(n));
    const results = AsyncEnumerator.from(numbers).map(later, { concurrency: 3, ordered: false });
    expect([...(await scheduler.waitFor(results.rbSort()))]).toEqual(numbers.toSorted((a, b) => a - b));
  });
  await fc.assert(property, { ...SETTINGS, numRuns: RUNS * 10 });
});

test("each of Lazy's methods is here, or is left out on purpose", () => {
  const names = [];
  for (let owner = Lazy.prototype; owner !== Object.prototype; owner = Object.getPrototypeOf(owner))
    names.push(...Object.getOwnPropertyNames(owner));
  const missing = new Set(names.filter((name) => !(name in AsyncEnumerator.prototype)));
  expect([...missing].sort()).toEqual(["eager", "next", "peek", "rewind", "size", "toJSON"]);
});
