import { ArgumentError } from "@ruby-collections/kernel";
import { isMap, isSet } from "@ruby-collections/kernel/internal";
import { ignore } from "../reading/reader.js";
import { asyncIteratorMethod, type Emitter, isAsyncIterable, isEmitter, isReadline, isUnderWay } from "./kinds.js";

// A source may fail before anything reads it. Node ends the process if nobody is listening by then.

interface Watch {
  /** The first error that came while no pass had the source, until a pass throws it. */
  errors: unknown[];
  keepsErrors: boolean;
  listener(error: unknown): void;
}

const watches = /* @__PURE__ */ new WeakMap<object, Watch>();

/** Keeps a source's errors for when it is read. */
export function guard(source: unknown): void {
  if (isUnderWay(source)) source.then(guard, ignore).then(undefined, ignore);
  if (isAsyncIterable(source)) {
    if (isEmitter(source)) watch(source).keepsErrors = true;
  } else if (isMap(source)) {
    source.forEach((value, key) => (guardPromise(key), guardPromise(value)));
  } else if (Array.isArray(source) || isSet(source)) {
    source.forEach(guardPromise);
  }
}

export function guardPromise(value: unknown): void {
  if (isUnderWay(value)) value.then(undefined, ignore);
}

function watch(source: Emitter): Watch {
  const known = watches.get(source);
  if (known) return known;
  const errors: unknown[] = [];
  const listener = (error: unknown): unknown => made.keepsErrors && errors.length === 0 && errors.push(error);
  const made: Watch = { errors, keepsErrors: true, listener };
  watches.set(source, made);
  source.on("error", listener);
  if (isReadline(source)) keepLines(source, errors);
  return made;
}

/** readline drops its lines until it has an iterator. It only ever makes one, so the pass gets this same one later. */
function keepLines(source: Emitter & { closed?: boolean }, errors: unknown[]): void {
  if (!source.closed) return void asyncIteratorMethod(source)!.call(source);
  errors.push(new ArgumentError("this readline has closed, and its lines are gone; give it to from when you make it"));
}

/** Throws what a source emitted before it was opened, once. */
export function throwEarlyError(source: object): void {
  for (const error of watches.get(source)?.errors.splice(0) ?? []) throw error;
}

/** Watches an emitter for one pass. Returns the way to end that, after which no error is kept for a later pass. */
export function takeOver(source: object): (goesOnListening: boolean) => void {
  if (!isEmitter(source)) return ignore;
  const watched = watch(source);
  return (goesOnListening) => {
    watched.errors.length = 0;
    watched.keepsErrors = false;
    if (goesOnListening || watches.get(source) !== watched) return;
    watches.delete(source);
    source.removeListener?.("error", watched.listener);
  };
}
