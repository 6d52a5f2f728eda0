import { isMap, isSet } from "@ruby-collections/kernel/internal";
import { ignore } from "../reading/reader.js";
import { isAsyncIterable, isEmitter, isUnderWay } from "./kinds.js";

// A source may fail before anything reads it. Node ends the process if nobody is listening by then.

const errors = /* @__PURE__ */ new WeakMap<object, unknown[]>();

/** Keeps a source's errors for when it is read. */
export function guard(source: unknown): void {
  if (isUnderWay(source)) source.then(guard, ignore).then(undefined, ignore);
  if (isAsyncIterable(source)) {
    if (isEmitter(source) && !errors.has(source)) {
      errors.set(source, []);
      source.on("error", (error) => errors.get(source)!.length === 0 && errors.set(source, [error]));
    }
  } else if (isMap(source)) {
    source.forEach((value, key) => (guardPromise(key), guardPromise(value)));
  } else if (Array.isArray(source) || isSet(source)) {
    source.forEach(guardPromise);
  }
}

export function guardPromise(value: unknown): void {
  if (isUnderWay(value)) value.then(undefined, ignore);
}

/** Throws what a source emitted before it was opened, once. */
export function throwEarlyError(source: object): void {
  for (const error of errors.get(source)?.splice(0) ?? []) throw error;
}
