import { brief, checkBlock, copyAs, type Maker, NATIVE, toCount } from "@ruby-collections/kernel/internal";
import { checkArray } from "../arguments.js";
import { replace } from "../edit/replace.js";
import type { NonEmpty, RandomOptions } from "../types.js";

/**
 * Returns a random element, or `count` elements from distinct positions. Ruby's `Array#sample`.
 *
 * @example
 * sample([1, 2, 3], 2).length; // => 2
 */
export function sample<T>(array: NonEmpty<T>, options?: RandomOptions): T;
/** Returns a random element. */
export function sample<T>(array: readonly T[], options?: RandomOptions): T | undefined;
/** Returns up to `count` random elements, from different positions. */
export function sample<T>(array: readonly T[], count: number, options?: RandomOptions): T[];
export function sample<T>(array: readonly T[], ...args: unknown[]): unknown {
  return sampleAs(NATIVE, array, args);
}

export function sampleAs<T>(make: Maker, array: readonly T[], args: unknown[]): unknown {
  checkArray(array);
  const last = args[args.length - 1];
  const below = picker(
    typeof last === "object" && last !== null && !Array.isArray(last) ? (args.pop() as RandomOptions) : {},
  );
  if (args.length === 0) return array.length > 0 ? array[below(array.length)] : undefined;

  // A shuffle that records only its swaps, so a few from a large array cost little.
  const result = make.list<T>(Math.min(toCount(args[0], "negative sample number"), array.length));
  const moved = new Map<number, number>();
  for (let i = 0; i < result.length; i++) {
    const pick = i + below(array.length - i);
    const position = moved.get(pick) ?? pick;
    moved.set(pick, moved.get(i) ?? i);
    result[i] = array[position];
  }
  return result;
}

/**
 * Returns a copy in random order. Ruby's `Array#shuffle`.
 *
 * @example
 * sort(shuffle([1, 2, 3])); // => [1, 2, 3]
 */
export function shuffle<T>(array: readonly T[], options?: RandomOptions): T[] {
  return shuffleAs(NATIVE, array, options);
}

export function shuffleAs<T>(make: Maker, array: readonly T[], options: RandomOptions = {}): T[] {
  const below = picker(options);
  checkArray(array);
  const result = copyAs(make, array);
  for (let i = result.length - 1; i > 0; i--) {
    const pick = below(i + 1);
    const picked = result[pick];
    result[pick] = result[i];
    result[i] = picked;
  }
  return result;
}

/**
 * Shuffles in place; `shuffle` returns a copy. Ruby's `Array#shuffle!`.
 *
 * @example
 * shuffleBang([1, 2, 3], { random: () => 0 }); // => [2, 3, 1]
 */
export function shuffleBang<T>(array: T[], options?: RandomOptions): T[] {
  return replace(array, shuffle(array, options));
}

function picker(options: RandomOptions): (limit: number) => number {
  if (typeof options !== "object" || options === null)
    throw new TypeError(`expected { random }, got ${brief(options)}`);
  const { random = Math.random } = options;
  checkBlock(random);
  return (limit) => {
    const fraction = random();
    if (fraction >= 0 && fraction < 1) return Math.floor(fraction * limit);
    throw new RangeError(`random number too ${fraction < 0 ? "small" : "big"} ${brief(fraction)}`);
  };
}
