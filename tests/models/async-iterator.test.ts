// Our iterator must answer any calls as a native async generator does, whether or not each is waited for.
import fc from "fast-check";
import { AsyncEnumerator } from "ruby-collections/async";
import { expect, test } from "vitest";
import { RUNS, SEED } from "../settings.js";

const CALLS = {
  next: (iterator) => iterator.next(),
  return: (iterator) => iterator.return(5),
  "return a Promise": (iterator) => iterator.return(Promise.resolve(6)),
  "return a rejection": (iterator) => iterator.return({ then: (_, reject) => reject("rejected") }),
  throw: (iterator) => iterator.throw("thrown"),
};

const cases = fc.record({
  length: fc.nat(4),
  fails: fc.constantFrom("never", "never", "at the end", "to close"),
  calls: fc.array(fc.tuple(fc.constantFrom("next", "next", "next", ...Object.keys(CALLS)), fc.boolean())),
});

async function answersOf(wrap, { length, fails, calls }, scheduler) {
  const answers = [];
  const order = [];
  let closes = 0;
  async function* source() {
    try {
      for (let n = 0; n < length; n++) yield scheduler.schedule(Promise.resolve(n));
      if (fails === "at the end") throw "failed";
    } finally {
      closes++;
      await (fails === "to close" && Promise.reject("failed to close"));
    }
  }
  const iterator = wrap(source)[Symbol.asyncIterator]();
  for (const [index, [name, waits]] of calls.entries()) {
    const answer = CALLS[name](iterator).catch((error) => ({ error }));
    // An answer that ends the pass must come after the close.
    answers.push(answer.then((step) => (order.push(index), step.done === false ? step : { ...step, closes })));
    if (waits) await scheduler.waitFor(answers[index]);
  }
  return { answers: await scheduler.waitFor(Promise.all(answers)), order };
}

async function* native(source) {
  for await (const element of source()) yield element;
}

test("next, return and throw answer as a generator's do, and in the same order", async () => {
  const property = fc.asyncProperty(cases, fc.scheduler(), async (each, scheduler) => {
    const ours = await answersOf((source) => new AsyncEnumerator(source), each, scheduler);
    expect(ours).toStrictEqual(await answersOf(native, each, scheduler));
  });
  await fc.assert(property, { seed: SEED, numRuns: RUNS * 50 });
});

test("await using closes the source", async () => {
  const stream = new Blob(["a\nb\n"]).stream();
  {
    await using lines = AsyncEnumerator.lines(stream)[Symbol.asyncIterator]();
    expect([await lines.next(), stream.locked]).toEqual([{ value: "a\n", done: false }, true]);
  }
  expect(stream.locked).toBe(false);
});
