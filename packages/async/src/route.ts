import type { Stage } from "@ruby-collections/kernel/internal";
import { Abortable } from "./reading/abortable.js";
import { type Open, Owner } from "./reading/owner.js";
import { Pipeline } from "./reading/pipeline.js";
import type { Reader } from "./reading/reader.js";
import type { Signal } from "./reading/signal.js";

/** All that an AsyncEnumerator knows: how to open its source, and what to do to the elements. */
export interface Route {
  open: Open;
  stages: readonly Stage<never, unknown>[];
  signal?: Signal | undefined;
  /** Set by `chain`, to the routes that `open` reads in turn. */
  parts?: readonly Route[];
}

export const ROUTE: unique symbol = Symbol();

/** How many stages, or readers, may call each other before one waits for the stack to empty. */
const DEEPEST = 128;

export function withStage(route: Route, stage: Stage<never, unknown>): Route {
  const { open, stages, signal } = route.stages.length < DEEPEST ? route : feeding(route, (owner, open) => open(owner));
  return { open, stages: [...stages, stage], signal };
}

/** A route whose source reads from this one. It takes over the signal, which then covers the later steps too. */
export function feeding(route: Route, wrap: (owner: Owner, open: Open) => Reader): Route {
  const open: Open = (owner) => readerFor(owner, { ...route, signal: undefined });
  return { open: (owner) => wrap(owner, open), stages: [], signal: route.signal };
}

/** The same, for a ReadingAhead. That notes the source's progress by itself, so it needs a Pipeline only for stages. */
export function feedingAhead(route: Route, wrap: (owner: Owner, open: Open) => Reader): Route {
  return feeding(route, (owner, open) =>
    wrap(owner, route.stages.length === 0 && owner.depth < DEEPEST ? route.open : open),
  );
}

/** A source that has a signal of its own keeps it. */
export function withSignal(route: Route, signal: Signal | undefined): Route {
  return signal ? { open: (owner) => readerFor(owner, route), stages: [], signal } : route;
}

/** Opens a route. By the time that the reader says that it is done, all that it opened is closed. */
export function readerFor<T>(owner: Owner, route: Route): Reader<T> {
  if (owner.depth >= DEEPEST) return onFreshStack(owner, route);
  const pipeline: Open<T> = (inner) => new Pipeline(inner, route.open, route.stages);
  const { signal } = route;
  return signal ? new Pipeline(owner, (inner) => new Abortable(inner, pipeline, signal)) : pipeline(owner);
}

function onFreshStack<T>(owner: Owner, route: Route): Reader<T> {
  const open = (inner: Owner): Reader => {
    inner.depth = 0;
    const opening = inner.track(Promise.resolve().then(() => readerFor(inner, route)));
    return { next: () => opening.then((reader) => reader.next()) };
  };
  return new Pipeline(owner, open);
}
