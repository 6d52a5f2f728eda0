import type { RubyArray, RubyHash } from "ruby-collections";
import { AsyncEnumerator } from "ruby-collections/async";
import { expectTypeOf } from "vitest";

declare const mixed: AsyncEnumerator<string | number | undefined>;
const numbers = AsyncEnumerator.from(Promise.resolve([1, 2]));

expectTypeOf(numbers).toEqualTypeOf<AsyncEnumerator<number>>();
expectTypeOf(numbers.map(async (n) => `${n}`, { concurrency: 2 }).toA()).toEqualTypeOf<Promise<RubyArray<string>>>();
expectTypeOf(numbers.flatMap(async (n) => [n]).first()).toEqualTypeOf<Promise<number | undefined>>();
expectTypeOf(numbers.groupBy(async (n) => `${n}`)).toEqualTypeOf<Promise<RubyHash<string, RubyArray<number>>>>();
expectTypeOf(mixed.select((value): value is string => typeof value === "string").first(1)).toEqualTypeOf<
  Promise<RubyArray<string>>
>();
expectTypeOf(mixed.compact().first(1)).toEqualTypeOf<Promise<RubyArray<string | number>>>();

// @ts-expect-error Strings have no sum.
void mixed.sum();
// @ts-expect-error A comparator cannot wait.
void numbers.max(async (a, b) => a - b);

export function inBatches<T>(source: AsyncIterable<T>): Promise<RubyArray<RubyArray<T>>> {
  return AsyncEnumerator.from(source).uniq().eachSlice(2).toA();
}
