import { ArgumentError } from "@ruby-collections/kernel";
import { brief, checkKeysAmong, type Fold, isObject, type Pass, type Stage } from "@ruby-collections/kernel/internal";
import { Abortable, type Signal } from "./reading/abortable.js";
import { Concurrent, type Job } from "./reading/concurrent.js";
import { Flattened } from "./reading/flattened.js";
import { Pipeline } from "./reading/pipeline.js";
import type { Reader } from "./reading/reader.js";
import { readerOf } from "./reading/sources.js";

/** All that an AsyncEnumerator knows: how to start reading, and what to do to the elements. */
export interface Plan {
  open(): Reader;
  stages: readonly Stage<never, unknown>[];
  signal?: Signal | undefined;
}

export const PLAN: unique symbol = Symbol();

/**
 * How many calls of a block may run at once, and whether their results keep their order.
 *
 * @example
 * const fourAtATime: Concurrency = { concurrency: 4 };
 */
export interface Concurrency {
  /** A positive whole number. It is 1 by default. */
  concurrency?: number | undefined;
  /** With `false`, results and errors come as they happen. */
  ordered?: boolean | undefined;
}

export const withStage = (plan: Plan, stage: Stage<never, unknown>): Plan => ({
  ...plan,
  stages: [...plan.stages, stage],
});

/** A plan whose source reads from this one. */
export function feeding(plan: Plan, wrap: (reader: Reader) => Reader): Plan {
  return { open: () => wrap(new Pipeline(plan.open, plan.stages)), stages: [], signal: plan.signal };
}

/** Each element is a source, and gives way to its own elements. */
export function flattened<Part>(plan: Plan, open = (part: Part): Reader => start(planOf(part))): Plan {
  return feeding(plan, (parts) => new Flattened(parts as Reader<Part>, open));
}

export function planOf(source: unknown): Plan {
  return (source as { [PLAN]?: Plan })[PLAN] ?? { open: () => readerOf(source), stages: [] };
}

export function start<T>({ open, stages, signal }: Plan): Reader<T> {
  const pipeline = new Pipeline<T>(open, stages);
  return signal ? new Abortable(pipeline, signal) : pipeline;
}

/** A fold is run as a last stage that emits nothing, so the first answer is the end. */
export async function run<R>(plan: Plan, fold: Fold<never, R>): Promise<R> {
  await start(withStage(plan, () => fold)).next();
  return fold.result();
}

/** Adds a stage whose block may be called on several elements at once. The stage must keep no state. */
export function withConcurrent(plan: Plan, stage: Stage<never, unknown>, options: Concurrency = {}): Plan {
  if (!isObject(options)) throw new TypeError(`expected { concurrency, ordered }, got ${brief(options)}`);
  checkKeysAmong(options, ["concurrency", "ordered"]);
  const { concurrency = 1, ordered = true } = options;
  if (!Number.isInteger(concurrency) || concurrency < 1)
    throw new ArgumentError(`concurrency must be a positive whole number, not ${brief(concurrency)}`);
  if (typeof ordered !== "boolean") throw new ArgumentError(`ordered must be true or false, not ${brief(ordered)}`);
  if (concurrency === 1) return withStage(plan, stage);

  const passFor = stage as Stage<unknown, unknown>;
  const source = (): Reader => (plan.stages.length > 0 ? new Pipeline(plan.open, plan.stages) : plan.open());
  const open = (): Reader => new Concurrent(source(), passFor(() => {}).ask!, concurrency, ordered);
  return withStage({ ...plan, open, stages: [] }, (emit): Pass<Job<unknown>> => {
    const { visit } = passFor(emit);
    return { visit: ({ element, outcome }) => visit(element, outcome) };
  });
}
