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

declare const texts: ReadableStream<string>;
declare const response: Response;
declare const pager: () => Promise<{ data: Date[] }> & AsyncIterable<Date>;

expectTypeOf(AsyncEnumerator.from(texts)).toEqualTypeOf<AsyncEnumerator<string>>();
expectTypeOf(numbers.chain(texts)).toEqualTypeOf<AsyncEnumerator<string | number>>();
expectTypeOf(numbers.flatMap(() => texts)).toEqualTypeOf<AsyncEnumerator<string>>();
expectTypeOf(AsyncEnumerator.lines(response.body, { separator: "\0" })).toEqualTypeOf<AsyncEnumerator<string>>();
expectTypeOf(AsyncEnumerator.lines(response.arrayBuffer())).toEqualTypeOf<AsyncEnumerator<string>>();
expectTypeOf(AsyncEnumerator.from(pager())).toEqualTypeOf<AsyncEnumerator<Date>>();
expectTypeOf(numbers.flatMap(pager)).toEqualTypeOf<AsyncEnumerator<Date>>();
expectTypeOf(numbers.chain(pager())).toEqualTypeOf<AsyncEnumerator<Date | number>>();
expectTypeOf(numbers.flatMap((n) => n)).toEqualTypeOf<AsyncEnumerator<number>>();
expectTypeOf(numbers.eachSlice(2, { within: 5 })).toEqualTypeOf<AsyncEnumerator<RubyArray<number>>>();
void numbers.eachSlice(2, { within: 5 }, (slice) => expectTypeOf(slice).toEqualTypeOf<RubyArray<number>>());

export async function firstOf(): Promise<void> {
  const iterator = numbers[Symbol.asyncIterator]();
  await iterator.return(5);
  await iterator.throw(new Error("no"));
  for await (const n of numbers) expectTypeOf(n).toEqualTypeOf<number>();
}
