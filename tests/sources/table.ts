// Runs kinds of source against ways of ending, in three places. `for await` says which elements must arrive.
import { setTimeout as sleep } from "node:timers/promises";
import { AsyncEnumerator } from "ruby-collections/async";
import { describe, expect, test, vi } from "vitest";
import { ALL, FEW, type Kind, type Rig } from "./rows.js";

const { from } = AsyncEnumerator;

/** Bytes may be cut into chunks anywhere, so elements are compared as one text. */
function decoded(element): string {
  if (ArrayBuffer.isView(element)) return Buffer.from(element as Uint8Array).toString();
  // A document has a field, an event has arguments, and readline drops the line's end.
  return `${element.text ?? element}`.replace(/(?<=\d)$/, "\n");
}

const PLACES = {
  alone: { sources: 1, build: (rig) => from(rig.open()) },
  "waiting its turn": { sources: 1, build: (rig) => from([sleep(30, "")]).chain(rig.open()) },
  "in a concurrent flatMap": { sources: 3, build: (rig) => from([1, 2, 3]).flatMap(rig.open, { concurrency: 3 }) },
};

/** Takes elements, and acts once a quiet source has given all that it has and is being waited for. */
function reader(whenQuiet?: () => unknown) {
  const seen = {
    text: "",
    take(element) {
      seen.text += decoded(element);
      if (whenQuiet && seen.text === FEW.join("")) setTimeout(whenQuiet, 10);
    },
  };
  return seen;
}

async function natively(rig: Rig, seen: ReturnType<typeof reader>) {
  for await (const element of (await rig.open()) as AsyncIterable<unknown>) seen.take(element);
}

const present = (rows) => rows.reject((element) => element === "");
const isStartOfAll = (text) => text !== "" && ALL.join("").startsWith(text);
const wakingGenerator = (rig) => rig.isGenerator && setTimeout(rig.wake, 10);

const ENDINGS = {
  "read it all": {
    async run(build, _, { kind, sources }) {
      const [native, ours] = [reader(), reader()];
      await natively(await kind(false), native);
      await build().each(async (element) => ours.take(await element));
      expect([native.text, ours.text]).toEqual([ALL.join(""), native.text.repeat(sources)]);
    },
  },
  first: {
    run: async (build) => expect(decoded(await present(build()).first())).toSatisfy(isStartOfAll),
  },
  "a block throws": {
    run: (build) => expect(present(build()).each(() => sleep(5).then(() => Promise.reject("no")))).rejects.toBe("no"),
  },
  "the source fails": {
    isQuiet: true,
    async run(build, rig, { kind }) {
      const ours = reader(rig.fail);
      const error = await build()
        .each(ours.take)
        .catch((thrown) => thrown);
      const fresh = await kind(true);
      const native = reader(fresh.fail);
      await expect(natively(fresh, native)).rejects.toHaveProperty("name", error.name);
      expect(ours.text).toBe(native.text);
    },
  },
  "an abort": {
    isQuiet: true,
    async run(build) {
      const abort = new AbortController();
      const ours = reader(() => abort.abort("enough"));
      await expect(from(build(), { signal: abort.signal }).each(ours.take)).rejects.toBe("enough");
      expect(ours.text).toBe(FEW.join(""));
    },
  },
  "the consumer leaves while it is quiet": {
    isQuiet: true,
    async run(build, rig) {
      const iterator = build()[Symbol.asyncIterator]();
      let leaving;
      const ours = reader(() => ((leaving = iterator.return()), wakingGenerator(rig)));
      for await (const element of iterator) ours.take(element);
      expect(await leaving).toEqual({ value: undefined, done: true });
      expect(ours.text).toContain(FEW.join(""));
    },
  },
  takeUntil: {
    isQuiet: true,
    async run(build, rig) {
      const stop = new AbortController();
      const ours = reader(() => (stop.abort(), wakingGenerator(rig)));
      const batches = await build().takeUntil(stop.signal).tapEach(ours.take).eachSlice(50).toA();
      expect(batches.map((batch) => batch.map(decoded).join(""))).toEqual([ours.text]);
      expect(ours.text).toContain(FEW.join(""));
    },
  },
};

export function table(kinds: Record<string, Kind>): void {
  describe.for(Object.keys(kinds))("%s", (kind) => {
    describe.for(Object.keys(PLACES))("%s", (place) => {
      const { sources, build } = PLACES[place];
      test.for(Object.keys(ENDINGS))("%s", { timeout: 30_000 }, async (ending) => {
        const { isQuiet = false, run } = ENDINGS[ending];
        const rig = await kinds[kind](isQuiet);
        await run(() => build(rig), rig, { kind: kinds[kind], sources });
        await rig.wake?.();
        await vi.waitFor(async () => expect(await rig.leftovers()).toEqual([]), { timeout: 5000, interval: 5 });
      });
    });
  });
}
