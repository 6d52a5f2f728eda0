/**
 * Teaches Jest and vitest to compare our collections. At `ruby-collections/testing`.
 *
 * @module testing
 */
import * as A from "@ruby-collections/array-ext";
import { equal } from "@ruby-collections/kernel";
import { isMap, isObject, isSet, kindOf, sureSize } from "@ruby-collections/kernel/internal";
import type { Source } from "./mixin.js";

/** What a test runner gives a tester as `this`. */
interface Context {
  equals(a: unknown, b: unknown, testers?: never): boolean;
}

type Tester = (this: Context, a: unknown, b: unknown, testers: readonly { name: string }[]) => boolean | undefined;

// Enumerators are read this many elements at a time, so that a difference is found early.
const BATCH = 1000;

// Two that have no certain size, and are still equal here, are taken to be endless.
const MOST_READ = 1_000_000;

// The pairs being compared. A copy is new each time, so the runner cannot see a cycle through one.
const open: [unknown, unknown][] = [];

/** Tells whether a value is of a class of ours, from any copy of the package, without loading the class. */
function isOurs(value: unknown, name: string): boolean {
  return isObject(value) && Symbol.for(`ruby-collections.${name}`) in value;
}

const isInterval = (value: unknown): boolean =>
  isOurs(value, "Range") || isOurs(value, "RangeSet") || isOurs(value, "Enumerator::ArithmeticSequence");

const byEnds: Tester = (a, b) => {
  // Anything that is not a collection is left to the runner, which may want only some of its fields.
  const collections = [a, b].every((value) => isObject(value) && Symbol.iterator in value);
  return collections && (isInterval(a) || isInterval(b)) ? equal(a, b) : undefined;
};

const byElements: Tester = function (a, b, testers) {
  if (!isOurs(a, "Enumerator") || !isOurs(b, "Enumerator")) return undefined;
  if (a === b || (a as object).constructor.name !== (b as object).constructor.name) return a === b;
  const limit = Math.max(MOST_READ, ...[a, b].map(sureSize).filter(Number.isFinite));
  const [ours, theirs] = [a, b].map((source) => A.eachSlice(source as Source, BATCH));
  try {
    for (let read = 0; read <= limit + BATCH; read += BATCH) {
      const [first, second] = [ours.next(), theirs.next()];
      if (first.done || second.done) return first.done === second.done;
      if (!this.equals(first.value, second.value, testers as never)) return false;
    }
  } finally {
    for (const slices of [ours, theirs]) slices.return?.();
  }
  throw new RangeError(`both Enumerators go on past ${limit} equal elements; compare their first(n) instead`);
};

const asNatives: Tester = function (a, b, testers) {
  const keyed = (isMap(a) && isMap(b)) || (isSet(a) && isSet(b));
  if (!keyed || ![a, b].some((value) => isOurs(value, "Hash") || isOurs(value, "Set"))) return undefined;
  // `toStrictEqual` brings a tester of this name, and goes on telling our classes from the natives.
  if (a!.constructor !== b!.constructor && testers.some(({ name }) => name === "typeEquality")) return false;
  if (open.some(([first, second]) => first === a && second === b)) return true;
  const [ours, theirs] = [a, b].map((value) => (isMap(value) ? new Map(value) : new Set(value as Source)));
  open.push([a, b]);
  try {
    return this.equals(ours, theirs, testers as never);
  } finally {
    open.pop();
  }
};

const byDefinition: Tester = (a, b) => {
  const kind = isObject(a) && isObject(b) && kindOf(a);
  return (kind === "defined" || kind === "temporal") && kind === kindOf(b as object) ? equal(a, b) : undefined;
};

/**
 * Pass these to `expect.addEqualityTesters`, in a set-up file. `toEqual` then compares ranges by their ends, a RubyHash
 * with a Map and a RubySet with a Set, Temporal's values and those given to `defineValue` as `equal` does, and
 * Enumerators by all of their elements. Comparing two equal endless Enumerators throws a RangeError.
 *
 * @example
 * import { equalityTesters } from "ruby-collections/testing";
 * equalityTesters.every((tester) => typeof tester === "function"); // => true
 */
export const equalityTesters: Tester[] = [byEnds, byElements, asNatives, byDefinition];
