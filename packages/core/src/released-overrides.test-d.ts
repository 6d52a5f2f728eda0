// Every method, overridden in a generic subclass with the signature that release bbbea0f gave it. Never change these.
import type * as A from "ruby-collections/array";
import type * as H from "ruby-collections/hash";
import { ArithmeticSequence, Enumerable, Enumerator, Lazy, RubyArray, RubyHash, RubyRange } from "ruby-collections";
import type {
  Dict,
  Dig,
  DigStrict,
  Fallback,
  FindAt,
  IndexRange,
  List,
  Path,
  RangeLike,
  Row,
  Steps,
  Stream,
  Test,
} from "ruby-collections";

type Spliced<S, U> = U extends readonly (infer Inner)[]
  ? Inner
  : [S, U] extends [IsLazy, IsLazy & Iterable<infer Inner>]
    ? Inner
    : U;
type Kept<U> = Exclude<U, false | null | undefined>;
interface Mapped<S> extends Pending {
  readonly "~result": List<S, this["~block"]>;
}
interface FlatMapped<S> extends Pending {
  readonly "~result": List<S, Spliced<S, this["~block"]>>;
}
interface FilterMapped<S> extends Pending {
  readonly "~result": List<S, Kept<this["~block"]>>;
}
type ResultOf<S> = S extends { "~each": infer Result } ? Result : never;
type Visit<T, R> = (element: T, index: number, array: T[]) => R;
type Entries<S> =
  S extends ReadonlyMap<infer K, infer V>
    ? ReadonlyMap<K, V> | ([K & string] extends [never] ? never : Partial<Record<K & string, V>>)
    : never;
interface NewValues<S, K> extends Pending {
  readonly "~result": Dict<S, K, this["~block"]>;
}
interface NewKeys<S, V> extends Pending {
  readonly "~result": Dict<S, this["~block"], V>;
}
type IsRuby = { inspect: unknown };
type IsLazy = { force: unknown };
interface Pending {
  readonly "~block": unknown;
  readonly "~result": unknown;
}
type Finished<S, U> = S extends { "~each": infer Result }
  ? Result extends Pending
    ? (Result & { "~block": U })["~result"]
    : Result
  : S;
type Element<S> = S extends Iterable<infer T> ? T : never;
type LooseBlock<Args extends unknown[], Result> = { call(...args: Args): Result }["call"];
type Column<S, Position> =
  S extends Iterable<infer Pair> ? (Position extends keyof Pair ? Pair[Position] : Pair[number & keyof Pair]) : never;
type Sum<S, U> = U extends readonly (infer Inner)[] ? List<S, Inner> : A.Total<U>;
type Addable = number | bigint | string | readonly unknown[];
type Start<U> = U extends readonly (infer Inner)[] ? readonly Inner[] : A.Total<U>;
interface Grouped<S, T> extends Pending {
  readonly "~result": Dict<S, this["~block"], List<S, T>>;
}
interface Chunked<S, T> extends Pending {
  readonly "~result": Enumerator<[NonNullable<this["~block"]>, List<S, T>]>;
}
type Again<S> = S extends { "~each": infer Result } ? Result : S;
type Ends<S, T> = Row<S, [T | undefined, T | undefined]>;
type InnerArray<S> = S extends Iterable<infer T> ? Extract<T, readonly unknown[]> : never;

export declare abstract class MyRubyArray<T> extends RubyArray<T> {
  override at(index: number): T | undefined;
  override index(valueOrBlock: Test<T> | T): number | undefined;
  override index(): Enumerator<T, number | undefined>;
  override slice(range: IndexRange): RubyArray<T> | undefined;
  override slice(start?: number, end?: number): RubyArray<T>;
  override map(): Enumerator<T, Mapped<IsRuby>>;
  override map<U>(callback: Visit<T, U>, thisArg?: unknown): RubyArray<U>;
  override filter(): Enumerator<T, RubyArray<T>>;
  override filter<U extends T>(
    callback: (element: T, index: number, array: T[]) => element is U,
    thisArg?: unknown,
  ): RubyArray<U>;
  override filter(callback: Visit<T, unknown>, thisArg?: unknown): RubyArray<T>;
  override find(): Enumerator<T, T | undefined>;
  override find<U extends T>(
    callback: (element: T, index: number, array: T[]) => element is U,
    thisArg?: unknown,
  ): U | undefined;
  override find(callback: Visit<T, unknown>, thisArg?: unknown): T | undefined;
  override flatMap(): Enumerator<T, FlatMapped<IsRuby>>;
  override flatMap<U, This = undefined>(
    callback: (this: This, element: T, index: number, array: T[]) => U | readonly U[],
    thisArg?: This,
  ): RubyArray<U>;
  override concat(...items: ConcatArray<T>[]): RubyArray<T>;
  override concat(...items: (T | ConcatArray<T>)[]): RubyArray<T>;
  override splice(start: number, deleteCount?: number, ...items: T[]): RubyArray<T>;
  override flat<A, D extends number = 1>(this: A, depth?: D): RubyArray<FlatArray<A, D>>;
  override reverse(): this;
  override equals(other: unknown): boolean;
  override hashCode(): number;
  override inspect(): string;
  override inject(block: (memo: T, element: T) => T): T | undefined;
  override inject<S extends Iterable<Addable>>(this: S, operator: "+" | "*"): Sum<S, Element<S>> | undefined;
  override inject<M>(initial: M, block: (memo: M, element: T) => M): M;
  override inject<S extends Iterable<Addable>, M extends Addable>(
    this: S,
    initial: M,
    operator: "+" | "*",
  ): Sum<S, M | Element<S>>;
  override sum(this: Iterable<number>): number;
  override sum(this: Iterable<number | bigint>): number | bigint;
  override sum(block: (element: T) => number): number;
  override sum(block: (element: T) => number | bigint): number | bigint;
  override sum<S extends Iterable<Addable>>(this: S, initial: NoInfer<Start<Element<S>>>): Sum<S, Element<S>>;
  override sum<S, U extends Addable>(this: S, initial: NoInfer<Start<U>>, block: (element: T) => U): Sum<S, U>;
  override groupBy<S, K>(this: S, block: (element: T) => K): Dict<S, K, List<S, T>>;
  override groupBy<S>(this: S): Steps<S, T, Grouped<S, T>>;
  override tally<S>(this: S): Dict<S, T, number>;
  override tally<M extends Map<T, number>>(into: M): M;
  override partition<S, U extends T>(
    this: S,
    block: (element: T) => element is U,
  ): Row<S, [List<S, U>, List<S, Exclude<T, U>>]>;
  override partition<S>(this: S, block: (element: T) => unknown): Row<S, [List<S, T>, List<S, T>]>;
  override partition<S>(this: S): Steps<S, T, Row<S, [List<S, T>, List<S, T>]>>;
  override eachSlice<S>(this: S, size: number, block: (slice: List<S, T>) => unknown): S;
  override eachSlice<S>(this: S, size: number): Steps<S, List<S, T>, S>;
  override eachCons<S>(this: S, size: number, block: (run: List<S, T>) => unknown): S;
  override eachCons<S>(this: S, size: number): Steps<S, List<S, T>, S>;
  override chunk<S, K>(this: S, block: (element: T) => K): Steps<S, [NonNullable<K>, List<S, T>]>;
  override chunk<S>(this: S): Steps<S, T, Chunked<S, T>>;
  override chunkWhile<S>(this: S, block: (before: T, after: T) => unknown): Steps<S, List<S, T>>;
  override sliceWhen<S>(this: S, block: (before: T, after: T) => unknown): Steps<S, List<S, T>>;
  override sliceBefore<S>(this: S, pattern: A.Pattern<T>): Steps<S, List<S, T>>;
  override sliceAfter<S>(this: S, pattern: A.Pattern<T>): Steps<S, List<S, T>>;
  override each<S, U>(this: S, block: (element: T) => U): Finished<S, U>;
  override each<S>(this: S): Steps<S, T, Again<S>>;
  override eachEntry<S>(this: S, block: (element: T) => unknown): S;
  override eachEntry<S>(this: S): Steps<S, T, S>;
  override eachWithIndex<S, U>(this: S, block: (element: T, index: number) => U): Finished<S, U>;
  override eachWithIndex<S>(this: S): Steps<S, [T, number], Again<S>>;
  override eachWithObject<M>(memo: M, block: (element: T, memo: M) => unknown): M;
  override eachWithObject<S, M>(this: S, memo: M): Steps<S, [T, M], M>;
  override reverseEach<S>(this: S, block: (element: T) => unknown): S;
  override reverseEach<S>(this: S): Steps<S, T, S>;
  override cycle(block: (element: T) => unknown): undefined;
  override cycle(times: number | null, block: (element: T) => unknown): undefined;
  override cycle<S>(this: S, times?: number | null): Steps<S, T, undefined>;
  override chain<S, Others extends Iterable<unknown>[]>(
    this: S,
    ...others: Others
  ): Steps<S, T | A.OneOfEach<Others>[number]>;
  override lazy(): Lazy<T>;
  override collect<S, U>(this: S, block: (element: T) => U): Stream<S, U>;
  override collect<S>(this: S): Steps<S, T, Mapped<S>>;
  override collectConcat<S, U>(this: S, block: (element: T) => U): Stream<S, Spliced<S, U>>;
  override collectConcat<S>(this: S): Steps<S, T, FlatMapped<S>>;
  override filterMap<S, U>(this: S, block: (element: T) => U): Stream<S, Kept<U>>;
  override filterMap<S>(this: S): Steps<S, T, FilterMapped<S>>;
  override zip<S, Others extends Iterable<unknown>[]>(
    this: S,
    ...others: Others
  ): Stream<S, Row<S, [T, ...A.OneOfEach<Others, undefined>]>>;
  override zip<S, Others extends Iterable<unknown>[]>(
    this: S,
    ...args: [...others: Others, block: (row: Row<S, [T, ...A.OneOfEach<Others, undefined>]>) => unknown]
  ): undefined;
  override rbSort<S>(this: S, block?: (a: T, b: T) => number | undefined): List<S, T>;
  override sortBy<S>(this: S, block: (element: T) => unknown): List<S, T>;
  override sortBy<S>(this: S): Steps<S, T, List<S, T>>;
  override min(block?: (a: T, b: T) => number | undefined): T | undefined;
  override min<S>(this: S, count: number, block?: (a: T, b: T) => number | undefined): List<S, T>;
  override max(block?: (a: T, b: T) => number | undefined): T | undefined;
  override max<S>(this: S, count: number, block?: (a: T, b: T) => number | undefined): List<S, T>;
  override minmax<S>(this: S, block?: (a: T, b: T) => number | undefined): Ends<S, T>;
  override minBy(block: (element: T) => unknown): T | undefined;
  override minBy<S>(this: S, count: number, block: (element: T) => unknown): List<S, T>;
  override minBy<S>(this: S): Steps<S, T, T | undefined>;
  override minBy<S>(this: S, count: number): Steps<S, T, List<S, T>>;
  override maxBy(block: (element: T) => unknown): T | undefined;
  override maxBy<S>(this: S, count: number, block: (element: T) => unknown): List<S, T>;
  override maxBy<S>(this: S): Steps<S, T, T | undefined>;
  override maxBy<S>(this: S, count: number): Steps<S, T, List<S, T>>;
  override minmaxBy<S>(this: S, block: (element: T) => unknown): Ends<S, T>;
  override minmaxBy<S>(this: S): Steps<S, T, Ends<S, T>>;
  override all(pattern?: A.Pattern<T>): boolean;
  override any(pattern?: A.Pattern<T>): boolean;
  override none(pattern?: A.Pattern<T>): boolean;
  override one(pattern?: A.Pattern<T>): boolean;
  override count(valueOrBlock?: A.Test<T> | T): number;
  override detect<U extends T>(block: (element: T) => element is U): U | undefined;
  override detect(block: (element: T) => unknown): T | undefined;
  override detect<D>(ifNone: () => D, block: (element: T) => unknown): T | D;
  override detect<S>(this: S): Steps<S, T, T | undefined>;
  override rbFindIndex(valueOrBlock: A.Test<T> | T): number | undefined;
  override rbFindIndex<S>(this: S): Steps<S, T, number | undefined>;
  override findAll<S, U extends T>(this: S, block: (element: T) => element is U): Stream<S, U>;
  override findAll<S>(this: S, block: (element: T) => unknown): Stream<S, T>;
  override findAll<S>(this: S): Steps<S, T, List<S, T>>;
  override grep<S, P extends A.Pattern<T>, U = A.Matched<T, P>>(
    this: S,
    pattern: P,
    block?: (element: A.Matched<T, P>) => U,
  ): Stream<S, U>;
  override grepV<S, U = T>(this: S, pattern: A.Pattern<T>, block?: (element: T) => U): Stream<S, U>;
  override first(): T | undefined;
  override first<S>(this: S, count: number): List<S, T>;
  override take<S>(this: S, count: number): Stream<S, T>;
  override takeWhile<S, U extends T>(this: S, block: (element: T) => element is U): Stream<S, U>;
  override takeWhile<S>(this: S, block: (element: T) => unknown): Stream<S, T>;
  override takeWhile<S>(this: S): Steps<S, T, List<S, T>>;
  override drop<S>(this: S, count: number): Stream<S, T>;
  override dropWhile<S>(this: S, block: (element: T) => unknown): Stream<S, T>;
  override dropWhile<S>(this: S): Steps<S, T, List<S, T>>;
  override uniq<S>(this: S, block?: (element: T) => unknown): Stream<S, T>;
  override toA<S>(this: S): List<S, T>;
  override toSet<U = T>(block?: (element: T) => U): Set<U>;
  override select<S, U extends T>(this: S, block: (element: T) => element is U): Stream<S, U>;
  override select<S>(this: S, block: (element: T) => unknown): Stream<S, T>;
  override select<S>(this: S): Steps<S, T, List<S, T>>;
  override reject<S, U extends T>(this: S, block: (element: T) => element is U): Stream<S, Exclude<T, U>>;
  override reject<S>(this: S, block: (element: T) => unknown): Stream<S, T>;
  override reject<S>(this: S): Steps<S, T, List<S, T>>;
  override compact<S>(this: S): Stream<S, NonNullable<T>>;
  override include(value: T): boolean;
  override member(value: T): boolean;
  override toH<S extends Iterable<readonly unknown[]>>(this: S): Dict<S, Column<S, "0">, Column<S, "1">>;
  override toH<S, K, V>(this: S, block: (element: T) => readonly [K, V]): Dict<S, K, V>;
  override dig<S, const P extends readonly unknown[]>(this: S, ...path: Path<S, P>): Dig<S, P>;
  override digStrict<S, const P extends readonly PropertyKey[]>(this: S, ...path: Path<S, P>): DigStrict<S, P>;
  override digStrict<S, const P extends readonly unknown[], R>(
    this: S,
    ...args: [...Path<S, P>, Fallback<R>]
  ): DigStrict<S, P> | R;
  override digStrict<S, const P extends readonly unknown[]>(this: S, ...path: Path<S, P>): DigStrict<S, P>;
  override findAt<S, const P extends readonly PropertyKey[]>(this: S, ...path: Path<S, P>): FindAt<S, P>;
  override findAt<S, const P extends readonly unknown[], R>(
    this: S,
    ...args: [...Path<S, P>, Fallback<R>]
  ): FindAt<S, P> | R;
  override findAt<S, const P extends readonly unknown[]>(this: S, ...path: Path<S, P>): FindAt<S, P>;
  override freeze<S>(this: S): S;
  override isFrozen(): boolean;
  override fetch(index: number): T;
  override fetch<D>(index: number, block: (index: number) => D): T | D;
  override fetch<D>(index: number, fallback: D): T | D;
  override fetchValues<S>(this: S, ...selectors: (number | A.IndexRange)[]): List<S, T>;
  override fetchValues<S, D>(
    this: S,
    ...args: [...selectors: (number | A.IndexRange)[], block: (index: number) => D]
  ): List<S, T | D>;
  override valuesAt<S>(this: S, ...selectors: (number | A.IndexRange)[]): List<S, T | undefined>;
  override rbSlice(index: number): T | undefined;
  override rbSlice<S>(this: S, start: number, length: number): List<S, T> | undefined;
  override rbSlice<S>(this: S, range: A.IndexRange): List<S, T> | undefined;
  override last(): T | undefined;
  override last<S>(this: S, count: number): List<S, T>;
  override isEmpty(): boolean;
  override nitems(): number;
  override eachIndex<S>(this: S, block: (index: number) => unknown): S;
  override eachIndex<S>(this: S): Enumerator<number, S>;
  override plus<S, U>(this: S, other: readonly U[]): List<S, T | U>;
  override union<S, U = T>(this: S, ...others: (readonly U[])[]): List<S, T | U>;
  override difference<S>(this: S, ...others: (readonly unknown[])[]): List<S, T>;
  override intersection<S>(this: S, ...others: (readonly unknown[])[]): List<S, T>;
  override intersect(other: readonly unknown[]): boolean;
  override compareTo(other: readonly unknown[]): -1 | 0 | 1 | undefined;
  override product<S, Others extends (readonly unknown[])[]>(
    this: S,
    ...others: Others
  ): List<S, Row<S, [T, ...A.OneOfEach<Others>]>>;
  override product<S, Others extends (readonly unknown[])[]>(
    this: S,
    ...args: [...others: Others, block: (row: Row<S, [T, ...A.OneOfEach<Others>]>) => unknown]
  ): S;
  override combination<S>(this: S, size: number, block: (selection: List<S, T>) => unknown): S;
  override combination<S>(this: S, size: number): Enumerator<List<S, T>, S>;
  override repeatedCombination<S>(this: S, size: number, block: (selection: List<S, T>) => unknown): S;
  override repeatedCombination<S>(this: S, size: number): Enumerator<List<S, T>, S>;
  override permutation<S>(this: S, block: (selection: List<S, T>) => unknown): S;
  override permutation<S>(this: S, size: number | null, block: (selection: List<S, T>) => unknown): S;
  override permutation<S>(this: S, size?: number | null): Enumerator<List<S, T>, S>;
  override repeatedPermutation<S>(this: S, size: number, block: (selection: List<S, T>) => unknown): S;
  override repeatedPermutation<S>(this: S, size: number): Enumerator<List<S, T>, S>;
  override dup<S>(this: S): List<S, T>;
  override flatten<S, Level extends number = -1>(this: S, level?: Level | null): List<S, A.Flat<Element<S>, Level>>;
  override transpose<S extends Iterable<readonly unknown[]>>(this: S): List<S, List<S, Element<Element<S>>>>;
  override rbReverse<S>(this: S): List<S, T>;
  override rotate<S>(this: S, count?: number): List<S, T>;
  override shuffle<S>(this: S, options?: A.RandomOptions): List<S, T>;
  override sample(options?: A.RandomOptions): T | undefined;
  override sample<S>(this: S, count: number, options?: A.RandomOptions): List<S, T>;
  override repeat<S>(this: S, times: number): List<S, T>;
  override repeat(separator: string): string;
  override rbJoin(separator?: string | null): string;
  override pack(template: string, options?: { buffer?: Uint8Array }): Uint8Array;
  override rfind<U extends T>(block: (element: T) => element is U): U | undefined;
  override rfind(block: (element: T) => unknown): T | undefined;
  override rfind<D>(ifNone: () => D, block: (element: T) => unknown): T | D;
  override rfind(): Enumerator<T, T | undefined>;
  override rindex(valueOrBlock: A.Test<T> | T): number | undefined;
  override rindex(): Enumerator<T, number | undefined>;
  override bsearch(block: (element: T) => boolean | number | undefined): T | undefined;
  override bsearch(): Enumerator<T, T | undefined>;
  override bsearchIndex(block: (element: T) => boolean | number | undefined): number | undefined;
  override bsearchIndex(): Enumerator<T, number | undefined>;
  override assoc<S>(this: S, key: unknown): InnerArray<S> | undefined;
  override rassoc<S>(this: S, value: unknown): InnerArray<S> | undefined;
  override abbrev<S extends Iterable<string>>(this: S, pattern?: string | RegExp): Dict<S, string, string>;
  override store(index: number, value: T): T;
  override store<V extends T | readonly T[]>(range: A.IndexRange, value: V): V;
  override store<V extends T | readonly T[]>(start: number, length: number, value: V): V;
  override append<S>(this: S, ...values: T[]): S;
  override prepend<S>(this: S, ...values: T[]): S;
  override insert<S>(this: S, index: number, ...values: T[]): S;
  override rbConcat<S>(this: S, ...others: (readonly T[])[]): S;
  override replace<S>(this: S, other: readonly T[]): S;
  override rbFill<S>(this: S, ...args: A.FillArguments<T>): S;
  override mapBang<S>(this: S, block: (element: T) => T): S;
  override mapBang<S>(this: S): Enumerator<T, S>;
  override collectBang<S>(this: S, block: (element: T) => T): S;
  override collectBang<S>(this: S): Enumerator<T, S>;
  override flattenBang<S, Level extends number = -1>(
    this: S,
    level?: Level | null,
  ): List<S, A.Flat<Element<S>, Level>> | undefined;
  override sortBang<S>(this: S, block?: (a: T, b: T) => number | undefined): S;
  override sortByBang<S>(this: S, block: (element: T) => unknown): S;
  override sortByBang<S>(this: S): Enumerator<T, S>;
  override reverseBang<S>(this: S): S;
  override rotateBang<S>(this: S, count?: number): S;
  override shuffleBang<S>(this: S, options?: A.RandomOptions): S;
  override sliceBang(index: number): T | undefined;
  override sliceBang<S>(this: S, start: number, length: number): List<S, T> | undefined;
  override sliceBang<S>(this: S, range: A.IndexRange): List<S, T> | undefined;
  override "slice!"(index: number): T | undefined;
  override "slice!"<S>(this: S, start: number, length: number): List<S, T> | undefined;
  override "slice!"<S>(this: S, range: A.IndexRange): List<S, T> | undefined;
  override rbPop(): T | undefined;
  override rbPop<S>(this: S, count: number): List<S, T>;
  override rbShift(): T | undefined;
  override rbShift<S>(this: S, count: number): List<S, T>;
  override delete<D = undefined>(value: T, block?: (value: T) => D): T | D;
  override deleteAt(index: number): T | undefined;
  override deleteIf<S>(this: S, block: (element: T) => unknown): S;
  override deleteIf<S>(this: S): Enumerator<T, S>;
  override keepIf<S>(this: S, block: (element: T) => unknown): S;
  override keepIf<S>(this: S): Enumerator<T, S>;
  override selectBang<S>(this: S, block: (element: T) => unknown): S | undefined;
  override selectBang<S>(this: S): Enumerator<T, S | undefined>;
  override filterBang<S>(this: S, block: (element: T) => unknown): S | undefined;
  override filterBang<S>(this: S): Enumerator<T, S | undefined>;
  override rejectBang<S>(this: S, block: (element: T) => unknown): S | undefined;
  override rejectBang<S>(this: S): Enumerator<T, S | undefined>;
  override compactBang<S>(this: S): S | undefined;
  override uniqBang<S>(this: S, block?: (element: T) => unknown): S | undefined;
  override clear<S>(this: S): S;
}

export declare abstract class MyRubyHash<K, V> extends RubyHash<K, V> {
  override filter(block: (entry: [K, V]) => unknown): RubyHash<K, V>;
  override filter(): Enumerator<[K, V], RubyHash<K, V>>;
  override rehash(): this;
  override compareByIdentity(): this;
  override comparesByIdentity(): boolean;
  override toJSON(): Record<string, V>;
  override inject(block: (memo: [K, V], element: [K, V]) => [K, V]): [K, V] | undefined;
  override inject<S extends Iterable<Addable>>(this: S, operator: "+" | "*"): Sum<S, Element<S>> | undefined;
  override inject<M>(initial: M, block: (memo: M, element: [K, V]) => M): M;
  override inject<S extends Iterable<Addable>, M extends Addable>(
    this: S,
    initial: M,
    operator: "+" | "*",
  ): Sum<S, M | Element<S>>;
  override sum(this: Iterable<number>): number;
  override sum(this: Iterable<number | bigint>): number | bigint;
  override sum(block: (element: [K, V]) => number): number;
  override sum(block: (element: [K, V]) => number | bigint): number | bigint;
  override sum<S extends Iterable<Addable>>(this: S, initial: NoInfer<Start<Element<S>>>): Sum<S, Element<S>>;
  override sum<S, U extends Addable>(this: S, initial: NoInfer<Start<U>>, block: (element: [K, V]) => U): Sum<S, U>;
  override groupBy<S, K>(this: S, block: (element: [K, V]) => K): Dict<S, K, List<S, [K, V]>>;
  override groupBy<S>(this: S): Steps<S, [K, V], Grouped<S, [K, V]>>;
  override tally<S>(this: S): Dict<S, [K, V], number>;
  override tally<M extends Map<[K, V], number>>(into: M): M;
  override partition<S, U extends [K, V]>(
    this: S,
    block: (element: [K, V]) => element is U,
  ): Row<S, [List<S, U>, List<S, Exclude<[K, V], U>>]>;
  override partition<S>(this: S, block: (element: [K, V]) => unknown): Row<S, [List<S, [K, V]>, List<S, [K, V]>]>;
  override partition<S>(this: S): Steps<S, [K, V], Row<S, [List<S, [K, V]>, List<S, [K, V]>]>>;
  override eachSlice<S>(this: S, size: number, block: (slice: List<S, [K, V]>) => unknown): S;
  override eachSlice<S>(this: S, size: number): Steps<S, List<S, [K, V]>, S>;
  override eachCons<S>(this: S, size: number, block: (run: List<S, [K, V]>) => unknown): S;
  override eachCons<S>(this: S, size: number): Steps<S, List<S, [K, V]>, S>;
  override chunk<S, K>(this: S, block: (element: [K, V]) => K): Steps<S, [NonNullable<K>, List<S, [K, V]>]>;
  override chunk<S>(this: S): Steps<S, [K, V], Chunked<S, [K, V]>>;
  override chunkWhile<S>(this: S, block: (before: [K, V], after: [K, V]) => unknown): Steps<S, List<S, [K, V]>>;
  override sliceWhen<S>(this: S, block: (before: [K, V], after: [K, V]) => unknown): Steps<S, List<S, [K, V]>>;
  override sliceBefore<S>(this: S, pattern: A.Pattern<[K, V]>): Steps<S, List<S, [K, V]>>;
  override sliceAfter<S>(this: S, pattern: A.Pattern<[K, V]>): Steps<S, List<S, [K, V]>>;
  override each<S, U>(this: S, block: (element: [K, V]) => U): Finished<S, U>;
  override each<S>(this: S): Steps<S, [K, V], Again<S>>;
  override eachEntry<S>(this: S, block: (element: [K, V]) => unknown): S;
  override eachEntry<S>(this: S): Steps<S, [K, V], S>;
  override eachWithIndex<S, U>(this: S, block: (element: [K, V], index: number) => U): Finished<S, U>;
  override eachWithIndex<S>(this: S): Steps<S, [[K, V], number], Again<S>>;
  override eachWithObject<M>(memo: M, block: (element: [K, V], memo: M) => unknown): M;
  override eachWithObject<S, M>(this: S, memo: M): Steps<S, [[K, V], M], M>;
  override reverseEach<S>(this: S, block: (element: [K, V]) => unknown): S;
  override reverseEach<S>(this: S): Steps<S, [K, V], S>;
  override cycle(block: (element: [K, V]) => unknown): undefined;
  override cycle(times: number | null, block: (element: [K, V]) => unknown): undefined;
  override cycle<S>(this: S, times?: number | null): Steps<S, [K, V], undefined>;
  override chain<S, Others extends Iterable<unknown>[]>(
    this: S,
    ...others: Others
  ): Steps<S, [K, V] | A.OneOfEach<Others>[number]>;
  override lazy(): Lazy<[K, V]>;
  override collect<S, U>(this: S, block: (element: [K, V]) => U): Stream<S, U>;
  override collect<S>(this: S): Steps<S, [K, V], Mapped<S>>;
  override collectConcat<S, U>(this: S, block: (element: [K, V]) => U): Stream<S, Spliced<S, U>>;
  override collectConcat<S>(this: S): Steps<S, [K, V], FlatMapped<S>>;
  override filterMap<S, U>(this: S, block: (element: [K, V]) => U): Stream<S, Kept<U>>;
  override filterMap<S>(this: S): Steps<S, [K, V], FilterMapped<S>>;
  override zip<S, Others extends Iterable<unknown>[]>(
    this: S,
    ...others: Others
  ): Stream<S, Row<S, [[K, V], ...A.OneOfEach<Others, undefined>]>>;
  override zip<S, Others extends Iterable<unknown>[]>(
    this: S,
    ...args: [...others: Others, block: (row: Row<S, [[K, V], ...A.OneOfEach<Others, undefined>]>) => unknown]
  ): undefined;
  override rbSort<S>(this: S, block?: (a: [K, V], b: [K, V]) => number | undefined): List<S, [K, V]>;
  override sortBy<S>(this: S, block: (element: [K, V]) => unknown): List<S, [K, V]>;
  override sortBy<S>(this: S): Steps<S, [K, V], List<S, [K, V]>>;
  override min(block?: (a: [K, V], b: [K, V]) => number | undefined): [K, V] | undefined;
  override min<S>(this: S, count: number, block?: (a: [K, V], b: [K, V]) => number | undefined): List<S, [K, V]>;
  override max(block?: (a: [K, V], b: [K, V]) => number | undefined): [K, V] | undefined;
  override max<S>(this: S, count: number, block?: (a: [K, V], b: [K, V]) => number | undefined): List<S, [K, V]>;
  override minmax<S>(this: S, block?: (a: [K, V], b: [K, V]) => number | undefined): Ends<S, [K, V]>;
  override minBy(block: (element: [K, V]) => unknown): [K, V] | undefined;
  override minBy<S>(this: S, count: number, block: (element: [K, V]) => unknown): List<S, [K, V]>;
  override minBy<S>(this: S): Steps<S, [K, V], [K, V] | undefined>;
  override minBy<S>(this: S, count: number): Steps<S, [K, V], List<S, [K, V]>>;
  override maxBy(block: (element: [K, V]) => unknown): [K, V] | undefined;
  override maxBy<S>(this: S, count: number, block: (element: [K, V]) => unknown): List<S, [K, V]>;
  override maxBy<S>(this: S): Steps<S, [K, V], [K, V] | undefined>;
  override maxBy<S>(this: S, count: number): Steps<S, [K, V], List<S, [K, V]>>;
  override minmaxBy<S>(this: S, block: (element: [K, V]) => unknown): Ends<S, [K, V]>;
  override minmaxBy<S>(this: S): Steps<S, [K, V], Ends<S, [K, V]>>;
  override all(pattern?: A.Pattern<[K, V]>): boolean;
  override any(pattern?: A.Pattern<[K, V]>): boolean;
  override none(pattern?: A.Pattern<[K, V]>): boolean;
  override one(pattern?: A.Pattern<[K, V]>): boolean;
  override count(valueOrBlock?: A.Test<[K, V]> | [K, V]): number;
  override detect<U extends [K, V]>(block: (element: [K, V]) => element is U): U | undefined;
  override detect(block: (element: [K, V]) => unknown): [K, V] | undefined;
  override detect<D>(ifNone: () => D, block: (element: [K, V]) => unknown): [K, V] | D;
  override detect<S>(this: S): Steps<S, [K, V], [K, V] | undefined>;
  override rbFindIndex(valueOrBlock: A.Test<[K, V]> | [K, V]): number | undefined;
  override rbFindIndex<S>(this: S): Steps<S, [K, V], number | undefined>;
  override findAll<S, U extends [K, V]>(this: S, block: (element: [K, V]) => element is U): Stream<S, U>;
  override findAll<S>(this: S, block: (element: [K, V]) => unknown): Stream<S, [K, V]>;
  override findAll<S>(this: S): Steps<S, [K, V], List<S, [K, V]>>;
  override grep<S, P extends A.Pattern<[K, V]>, U = A.Matched<[K, V], P>>(
    this: S,
    pattern: P,
    block?: (element: A.Matched<[K, V], P>) => U,
  ): Stream<S, U>;
  override grepV<S, U = [K, V]>(this: S, pattern: A.Pattern<[K, V]>, block?: (element: [K, V]) => U): Stream<S, U>;
  override first(): [K, V] | undefined;
  override first<S>(this: S, count: number): List<S, [K, V]>;
  override take<S>(this: S, count: number): Stream<S, [K, V]>;
  override takeWhile<S, U extends [K, V]>(this: S, block: (element: [K, V]) => element is U): Stream<S, U>;
  override takeWhile<S>(this: S, block: (element: [K, V]) => unknown): Stream<S, [K, V]>;
  override takeWhile<S>(this: S): Steps<S, [K, V], List<S, [K, V]>>;
  override drop<S>(this: S, count: number): Stream<S, [K, V]>;
  override dropWhile<S>(this: S, block: (element: [K, V]) => unknown): Stream<S, [K, V]>;
  override dropWhile<S>(this: S): Steps<S, [K, V], List<S, [K, V]>>;
  override uniq<S>(this: S, block?: (element: [K, V]) => unknown): Stream<S, [K, V]>;
  override toA<S>(this: S): List<S, [K, V]>;
  override toSet<U = [K, V]>(block?: (element: [K, V]) => U): Set<U>;
  override map<S, U>(this: S, block: (element: [K, V]) => U): Stream<S, U>;
  override map<S>(this: S): Steps<S, [K, V], Mapped<S>>;
  override flatMap<S, U>(this: S, block: (element: [K, V]) => U): Stream<S, Spliced<S, U>>;
  override flatMap<S>(this: S): Steps<S, [K, V], FlatMapped<S>>;
  override find<U extends [K, V]>(block: (element: [K, V]) => element is U): U | undefined;
  override find(block: (element: [K, V]) => unknown): [K, V] | undefined;
  override find<D>(ifNone: () => D, block: (element: [K, V]) => unknown): [K, V] | D;
  override find<S>(this: S): Steps<S, [K, V], [K, V] | undefined>;
  override reduce(block: (memo: [K, V], element: [K, V]) => [K, V]): [K, V] | undefined;
  override reduce<M>(block: (memo: M, element: [K, V]) => M, initial: M): M;
  override fetch(key: K): V;
  override fetch<D>(key: K, block: (key: K) => D): V | D;
  override fetch<D>(key: K, fallback: D): V | D;
  override fetchValues<S>(this: S, ...keys: K[]): List<S, V>;
  override fetchValues<S, D>(this: S, ...args: [...keys: K[], block: LooseBlock<[key: K], D>]): List<S, V | D>;
  override valuesAt<S>(this: S, ...keys: K[]): List<S, V | undefined>;
  override hasKey(key: K): boolean;
  override include(key: K): boolean;
  override member(key: K): boolean;
  override hasValue(value: V): boolean;
  override key(value: V): K | undefined;
  override assoc(key: K): [K, V] | undefined;
  override rassoc(value: V): [K, V] | undefined;
  override toProc(): LooseBlock<[key: K], V | undefined>;
  override isSubsetOf(other: object): boolean;
  override isProperSubsetOf(other: object): boolean;
  override isSupersetOf(other: object): boolean;
  override isProperSupersetOf(other: object): boolean;
  override rbKeys<S>(this: S): List<S, K>;
  override rbValues<S>(this: S): List<S, V>;
  override eachPair<S>(this: S, block: (entry: [K, V]) => unknown): S;
  override eachPair<S>(this: S): Enumerator<[K, V], S>;
  override eachKey<S>(this: S, block: (key: K) => unknown): S;
  override eachKey<S>(this: S): Enumerator<K, S>;
  override eachValue<S>(this: S, block: (value: V) => unknown): S;
  override eachValue<S>(this: S): Enumerator<V, S>;
  override flatten<S>(this: S): List<S, K | V>;
  override flatten<S>(this: S, level: number): List<S, unknown>;
  override toObject(): Record<string, V>;
  override select<S>(this: S, block: (entry: [K, V]) => unknown): Dict<S, K, V>;
  override select<S>(this: S): Enumerator<[K, V], Dict<S, K, V>>;
  override reject<S>(this: S, block: (entry: [K, V]) => unknown): Dict<S, K, V>;
  override reject<S>(this: S): Enumerator<[K, V], Dict<S, K, V>>;
  override compact<S>(this: S): Dict<S, K, NonNullable<V>>;
  override slice<S>(this: S, ...keys: K[]): Dict<S, K, V>;
  override except<S>(this: S, ...keys: K[]): Dict<S, K, V>;
  override dup<S>(this: S): Dict<S, K, V>;
  override merge<S, Others extends object[], U>(
    this: S,
    ...args: [...others: Others, block: LooseBlock<[key: K, old: V, fresh: H.ValueOf<Others[number]>], U>]
  ): Dict<S, K | H.StoredKey<Others[number]>, V | H.ValueOf<Others[number]> | U>;
  override merge<S, Others extends object[]>(
    this: S,
    ...others: Others
  ): Dict<S, K | H.StoredKey<Others[number]>, V | H.ValueOf<Others[number]>>;
  override transformValues<S, U>(this: S, block: (value: V) => U): Dict<S, K, U>;
  override transformValues<S>(this: S): Enumerator<V, NewValues<S, K>>;
  override transformKeys<S, U>(this: S, block: (key: K) => U): Dict<S, U, V>;
  override transformKeys<S, R extends object, U = K>(
    this: S,
    renames: R,
    block?: (key: K) => U,
  ): Dict<S, U | H.ValueOf<R>, V>;
  override transformKeys<S>(this: S): Enumerator<K, NewKeys<S, V>>;
  override invert<S>(this: S): Dict<S, V, K>;
  override toH<S>(this: S): S;
  override toH<S, K2, V2>(this: S, block: (entry: [K, V]) => readonly [K2, V2]): Dict<S, K2, V2>;
  override store(key: K, value: V): V;
  override rbDelete<D = undefined>(key: K, block?: (key: K) => D): V | D;
  override shift(): [K, V] | undefined;
  override sliceBang<S>(this: S, ...keys: K[]): Dict<S, K, V>;
  override "slice!"<S>(this: S, ...keys: K[]): Dict<S, K, V>;
  override deleteIf<S>(this: S, block: (entry: [K, V]) => unknown): S;
  override deleteIf<S>(this: S): Enumerator<[K, V], S>;
  override keepIf<S>(this: S, block: (entry: [K, V]) => unknown): S;
  override keepIf<S>(this: S): Enumerator<[K, V], S>;
  override selectBang<S>(this: S, block: (entry: [K, V]) => unknown): S | undefined;
  override selectBang<S>(this: S): Enumerator<[K, V], S | undefined>;
  override filterBang<S>(this: S, block: (entry: [K, V]) => unknown): S | undefined;
  override filterBang<S>(this: S): Enumerator<[K, V], S | undefined>;
  override rejectBang<S>(this: S, block: (entry: [K, V]) => unknown): S | undefined;
  override rejectBang<S>(this: S): Enumerator<[K, V], S | undefined>;
  override mergeBang<S>(this: S, ...others: NoInfer<Entries<S>>[]): S;
  override mergeBang<S>(
    this: S,
    ...args: [...others: NoInfer<Entries<S>>[], block: LooseBlock<[key: K, old: V, fresh: V], V>]
  ): S;
  override update<S>(this: S, ...others: NoInfer<Entries<S>>[]): S;
  override update<S>(
    this: S,
    ...args: [...others: NoInfer<Entries<S>>[], block: LooseBlock<[key: K, old: V, fresh: V], V>]
  ): S;
  override replace<S>(this: S, other: NoInfer<Entries<S>>): S;
  override transformValuesBang<S>(this: S, block: (value: V) => V): S;
  override transformValuesBang<S>(this: S): Enumerator<V, S>;
  override transformKeysBang<S>(this: S, block: (key: K) => K): S;
  override transformKeysBang<S>(this: S, renames: ReadonlyMap<K, K> | Record<string, K>, block?: (key: K) => K): S;
  override transformKeysBang<S>(this: S): Enumerator<K, S>;
  override get(key: K): V | undefined;
  override has(key: K): boolean;
  override set(key: K, value: V): this;
  override delete(key: K): boolean;
  override clear(): void;
  override getOrInsert(key: K, value: V): V;
  override getOrInsertComputed(key: K, callback: (key: K) => V): V;
}

export declare abstract class MyEnumerable<T> extends Enumerable<T> {
  override map<S, U>(this: S, block: (element: T) => U): Stream<S, U>;
  override map<S>(this: S): Steps<S, T, Mapped<S>>;
  override flatMap<S, U>(this: S, block: (element: T) => U): Stream<S, Spliced<S, U>>;
  override flatMap<S>(this: S): Steps<S, T, FlatMapped<S>>;
  override find<U extends T>(block: (element: T) => element is U): U | undefined;
  override find(block: (element: T) => unknown): T | undefined;
  override find<D>(ifNone: () => D, block: (element: T) => unknown): T | D;
  override find<S>(this: S): Steps<S, T, T | undefined>;
  override reduce(block: (memo: T, element: T) => T): T | undefined;
  override reduce<M>(block: (memo: M, element: T) => M, initial: M): M;
  override filter<S, U extends T>(this: S, block: (element: T) => element is U): Stream<S, U>;
  override filter<S>(this: S, block: (element: T) => unknown): Stream<S, T>;
  override filter<S>(this: S): Steps<S, T, List<S, T>>;
}

export declare abstract class MyEnumerator<T> extends Enumerator<T> {
  override next(): T;
  override peek(): T;
  override rewind(): this;
  override toString(): string;
  override withIndex<S, U>(
    this: S,
    block: (element: T, index: number) => U,
  ): S extends IsLazy ? Lazy<T> : Finished<S, U>;
  override withIndex<S, U>(
    this: S,
    offset: number,
    block: (element: T, index: number) => U,
  ): S extends IsLazy ? Lazy<T> : Finished<S, U>;
  override withIndex<S>(this: S, offset?: number): Steps<S, [T, number], ResultOf<S>>;
  override withObject<M>(memo: M, block: (element: T, memo: M) => unknown): M;
  override withObject<S, M>(this: S, memo: M): Steps<S, [T, M], M>;
}

export declare abstract class MyLazy<T> extends Lazy<T> {
  override force(): RubyArray<T>;
  override eager(): Enumerator<T>;
}

export declare abstract class MyRubyRange<T> extends RubyRange<T> {
  override each(block: (element: T) => unknown): this;
  override each(): Enumerator<T, this>;
  override reverseEach(block: (element: T) => unknown): this;
  override reverseEach(): Enumerator<T, this>;
  override step(block: (element: T) => unknown): this;
  override step(step: number | (T & (bigint | string)), block: (element: T) => unknown): this;
  override step(this: RangeLike<number | bigint>, step?: number | (T & bigint)): ArithmeticSequence<T>;
  override step(step?: number | (T & string)): Enumerator<T, this>;
  override cover(value: T | RangeLike<T>): boolean;
  override overlap(other: RangeLike<T>): boolean;
  override first(): T;
  override first(count: number): RubyArray<T>;
  override last(): T;
  override last(count: number): RubyArray<T>;
  override min(block?: (a: T, b: T) => number | undefined): T | undefined;
  override min(count: number, block?: (a: T, b: T) => number | undefined): RubyArray<T>;
  override max(block?: (a: T, b: T) => number | undefined): T | undefined;
  override max(count: number, block?: (a: T, b: T) => number | undefined): RubyArray<T>;
  override minmax<S>(this: S, block?: (a: T, b: T) => number | undefined): Row<S, [T | undefined, T | undefined]>;
  override count(valueOrBlock?: Test<T> | T): number;
}

export declare abstract class MyArithmeticSequence<T> extends ArithmeticSequence<T> {
  override each(block: (element: T) => unknown): this;
  override each(): this;
  override last(): T | undefined;
  override last(count: number): RubyArray<T>;
}

// Those that release 98e5d55 added, and whose result types have since been corrected.
type ElementOf<S> = S extends Iterable<infer T> ? T : never;

export declare abstract class MySupportedArray<T> extends RubyArray<T> {
  override deepDup<S>(this: S): List<S, T>;
  override minimum<S, const K extends A.FieldOf<ElementOf<S>>>(this: S, key: K): Dig<ElementOf<S>, [K]> | undefined;
  override maximum<S, const K extends A.FieldOf<ElementOf<S>>>(this: S, key: K): Dig<ElementOf<S>, [K]> | undefined;
}

export declare abstract class MySupportedHash<K, V> extends RubyHash<K, V> {
  override deepDup<S>(this: S): Dict<S, K, V>;
}
