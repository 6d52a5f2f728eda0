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

// An Enumerator that may be endless is read this far.
const MOST_READ = 10_000;

// The pairs being compared. A copy is new each time, so the runner cannot see a cycle through one.
const open: [unknown, unknown][] = [];

/** Tells whether a value is of a class of ours, from any copy of the package, without loading the class. */
function isOurs(value: unknown, name: string): boolean {
  return isObject(value) && Symbol.for(`ruby-collections.${name}`) in value;
}

const isInterval = (value: unknown): boolean =>
  isOurs(value, "Range") || isOurs(value, "Enumerator::ArithmeticSequence");

const byEnds: Tester = (a, b) => (isInterval(a) || isInterval(b) ? equal(a, b) : undefined);

const byElements: Tester = function (a, b, testers) {
  if (!isOurs(a, "Enumerator") || !isOurs(b, "Enumerator")) return undefined;
  const [ours, theirs] = [a, b].map((source) =>
    A.take(source as Source, sureSize(source) < Infinity ? Math.max(sureSize(source), MOST_READ) + 1 : MOST_READ),
  );
  return (
    (a as object).constructor.name === (b as object).constructor.name && this.equals(ours, theirs, testers as never)
  );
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
 * with a Map and a RubySet with a Set, Temporal's values and those given to `defineValue` as `equal` does, and endless
 * Enumerators by their first 10,000 elements.
 *
 * @example
 * import { equalityTesters } from "ruby-collections/testing";
 * equalityTesters.every((tester) => typeof tester === "function"); // => true
 */
export const equalityTesters: Tester[] = [byEnds, byElements, asNatives, byDefinition];
