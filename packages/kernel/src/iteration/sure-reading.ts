import { surelyEnds } from "./size.js";

// A Lazy over a finite collection may still reach a source that is endless, or that can be read only once.

const UNSURE = /* @__PURE__ */ Symbol();

let isWary = false;

/** Runs a reading, but gives up with `undefined` before it would start on such a source. */
export function readIfSure<R>(read: () => R): R | undefined {
  const wasWary = isWary;
  isWary = true;
  try {
    return read();
  } catch (error) {
    if (error === UNSURE) return undefined;
    throw error;
  } finally {
    isWary = wasWary;
  }
}

/** A step calls this for each further source that it is about to read. */
export function aboutToRead<S>(source: S): S {
  if (isWary && !surelyEnds(source)) throw UNSURE;
  return source;
}
