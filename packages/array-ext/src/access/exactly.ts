import { ArgumentError, IndexError } from "@ruby-collections/kernel";
import { brief, type Tuple } from "@ruby-collections/kernel/internal";
import { checkArray } from "../arguments.js";

/** A RubyArray, which this package cannot name. */
type RubyArrayLike = unknown[] & { readonly "~self": unknown };

/**
 * Returns the list itself, typed as having `count` elements, so that it can be taken apart with no `!`. It is the checked
 * form of Ruby's `a, b = list`, and is not in Ruby.
 *
 * @throws IndexError when the list has any other length.
 * @example
 * const [key, value] = exactly("port=80".split("="), 2);
 * key.length + value.length; // => 6
 * exactly([1, 2, 3], 2); // throws IndexError: expected exactly 2 elements, got 3
 */
export function exactly<List extends RubyArrayLike, Count extends number>(
  list: List,
  count: Count,
): List & Tuple<List[number], Count>;
export function exactly<T, Count extends number>(list: T[], count: Count): Tuple<T, Count>;
export function exactly<T, Count extends number>(list: readonly T[], count: Count): Readonly<Tuple<T, Count>>;
export function exactly(list: readonly unknown[], count: number): readonly unknown[] {
  checkArray(list);
  if (list.length === count) return list;
  if (!Number.isInteger(count) || count < 0)
    throw new ArgumentError(`the count must be a whole number that is not negative, not ${brief(count)}`);
  throw new IndexError(`expected exactly ${count} element${count === 1 ? "" : "s"}, got ${list.length}`, {
    receiver: list,
  });
}
