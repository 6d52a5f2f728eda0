// Helps to call every method of an object, without knowing what each one takes.
import { Enumerator, FrozenError } from "ruby-collections";
import { expect } from "vitest";

const OUR_ERRORS = [
  "ArgumentError",
  "IndexError",
  "KeyError",
  "StopIteration",
  "FrozenError",
  "SoleItemExpectedError",
  "TypeError",
  "RangeError",
];
const ENGINE_MESSAGE =
  /call stack|Cannot (read|convert|mix|assign|add|delete|use|destructure)|is not (a function|iterable|a constructor)|Invalid (array|typed|string)|cannot be converted/;

export class Stop extends Error {}

/** A block that gives up once it has been handed `budget` elements, so that endless methods end. */
export function block(result, budget = 200) {
  return (...args) => {
    if ((budget -= args[0]?.length || 1) < 0) throw new Stop();
    return result(...args);
  };
}

export function methodsOf(object) {
  const names = new Set();
  for (
    let prototype = Object.getPrototypeOf(object);
    prototype !== Object.prototype;
    prototype = Object.getPrototypeOf(prototype)
  ) {
    for (const [name, { value }] of Object.entries(Object.getOwnPropertyDescriptors(prototype)))
      if (typeof value === "function") names.add(name);
  }
  // Native names keep the engine's own errors. fast.test.ts holds them to a plain array's.
  const native = [Array, Map, Set].find((type) => object instanceof type)?.prototype ?? {};
  return [...names].filter((name) => !(name in native) && !name.startsWith("getOrInsert"));
}

/** Makes a call, reads the start of any Enumerator, and fails unless the outcome is a result or a clear error. */
export function attempt(label, call) {
  try {
    const result = call();
    return {
      result:
        typeof result?.next === "function"
          ? Enumerator.from(result).first(3)
          : typeof result === "function"
            ? "function"
            : result,
    };
  } catch (error) {
    if (error instanceof Stop) return { error: "stopped" };
    if (!OUR_ERRORS.includes(error.name) || ENGINE_MESSAGE.test(error.message) || error.message.length > 400)
      expect.fail(`${label}: ${error.stack}`);
    return { error: error.name, frozen: error instanceof FrozenError };
  }
}
