import { mapStage } from "@ruby-collections/array-ext/internal";
import { Lazy } from "@ruby-collections/core";
import { type Pass, put, type Stage } from "@ruby-collections/kernel/internal";
import type { Block } from "./blocks.js";
import { type Answered, Concurrent } from "./reading/concurrent.js";
import { Flattened, inTurn, type OpenPart } from "./reading/flattened.js";
import type { Limits } from "./reading/jobs.js";
import { Merged } from "./reading/merged.js";
import type { Owner } from "./reading/owner.js";
import { ignore, type Reader } from "./reading/reader.js";
import { Visiting } from "./reading/visiting.js";
import { zipped } from "./reading/zipped.js";
import { feeding, feedingAhead, readerFor, type Route, withStage } from "./route.js";
import { routeOf } from "./sources/adopt.js";
import { isAsyncIterable, isPromised } from "./sources/kinds.js";

// The steps that need a reader of their own, and not just a stage.

/** Adds a stage whose block may be called on several elements at once. The stage must keep no state. */
export function withConcurrent(route: Route, stage: Stage<never, unknown>, limits: Limits): Route {
  if (limits.concurrency === 1) return withStage(route, stage);
  const passFor = stage as Stage<unknown, unknown>;
  const answers = feedingAhead(route, (owner, open) => new Concurrent(owner, open, passFor(() => {}).ask!, limits));
  return withStage(answers, (emit): Pass<Answered> => {
    const { visit } = passFor(emit);
    return { visit: ({ element, answer }) => visit(element, answer) };
  });
}

/** Calls a block for what it does, and keeps nothing. */
export function visited(route: Route, block: Block, limits: Limits): Route {
  if (limits.concurrency === 1) return withStage(route, mapStage(block));
  return feedingAhead(route, (owner, open) => new Visiting(owner, open, block, limits));
}

/** Each element gives way to the elements of the block's result. */
export function flatMapped(route: Route, block: Block, limits: Limits): Route {
  // The result is opened as part of the block's work, so that it is closed even if the pass has stopped meanwhile.
  const openPart: OpenPart = (owner, element) => {
    const open = (result: unknown): Reader => readerOfPart(owner, routeOf(isSpread(result) ? result : [result]));
    const result = block(element);
    // Other sources are closed without waiting for it, since it may need one of their connections.
    return isPromised(result)
      ? owner.track(Promise.resolve(result).then(open), ignore, ignore, "source")
      : open(result);
  };
  if (limits.concurrency === 1) return feeding(route, (owner, open) => new Flattened(owner, open(owner), openPart));
  return feedingAhead(route, (owner, open) => new Merged(owner, open, openPart, limits));
}

/** A source that another will follow is closed when it ends. To wait for later blocks would stall them at each change. */
function readerOfPart(owner: Owner, part: Route): Reader {
  const { caughtUp } = owner;
  owner.caughtUp = undefined;
  const reader = readerFor(owner, part);
  owner.caughtUp = caughtUp;
  return reader;
}

const isSpread = (result: unknown): boolean =>
  Array.isArray(result) || result instanceof Lazy || isAsyncIterable(result);

export function chained(first: Route, others: Route[]): Route {
  const parts = [{ ...first, signal: undefined }, ...others];
  const open = (owner: Owner): Reader =>
    inTurn(
      owner,
      unnested(parts)
        .map((part) => readerOfPart(owner, part))
        .values(),
    );
  return { open, stages: [], signal: first.signal, parts };
}

/** A chain of chains is read as one, so that an element does not pass through them all. */
function unnested(parts: readonly Route[]): Route[] {
  const found: Route[] = [];
  const pending = [...parts];
  for (let part = pending.pop(); part; part = pending.pop()) {
    if (part.parts && !part.signal) for (const inner of part.parts) pending.push(inner);
    else found.push(part);
  }
  return found.reverse();
}

export function zippedWith(first: Route, others: Route[]): Route {
  return feeding(first, (owner, open) => zipped([open(owner), ...others.map((other) => readerFor(owner, other))]));
}

/** The source is read once, and its elements are kept for the later laps. */
export function cycled(route: Route, times: number): Route {
  return feeding(route, (owner, open) => {
    const lap: unknown[] = [];
    const remember = mapStage((element) => (put(lap, lap.length, element), element));
    const first = readerFor(owner, { open, stages: [remember] });
    function* laps(): Generator<Reader> {
      for (let count = 0; count < times && (count === 0 || lap.length > 0); count++)
        yield count === 0 ? first : lap.values();
    }
    return inTurn(owner, laps());
  });
}
