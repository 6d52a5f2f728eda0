import { Enumerable, type Enumerator, type Lazy, RubyArray, RubyHash } from "ruby-collections";
import { expectTypeOf } from "vitest";

// Inside a subclass, `this` is a type parameter. Chains on it must still have exact types.

export class Dice extends Enumerable<number> {
  *[Symbol.iterator]() {
    yield 3;
  }

  chains(): void {
    expectTypeOf(this.groupBy((n) => n % 2).fetch(1)).toEqualTypeOf<RubyArray<number>>();
    expectTypeOf(
      this.map(String)
        .sortBy((text) => text.length)
        .first(),
    ).toEqualTypeOf<string | undefined>();
    expectTypeOf(this.tally().maxBy(([, count]) => count)).toEqualTypeOf<[number, number] | undefined>();
    expectTypeOf(this.eachSlice(2).map((slice) => slice.sum())).toEqualTypeOf<RubyArray<number>>();
    expectTypeOf(this.eachCons(2).map(([a, b]) => b - a)).toEqualTypeOf<RubyArray<number>>();
    expectTypeOf(this.map().withIndex((n, i) => `${n + i}`)).toEqualTypeOf<RubyArray<string>>();
    expectTypeOf(this.eachWithIndex().toH()).toEqualTypeOf<RubyHash<number, number>>();
    expectTypeOf(this.partition((n) => n > 1)[0]).toEqualTypeOf<RubyArray<number>>();
    expectTypeOf(this.lazy().select((n) => n > 1)).toEqualTypeOf<Lazy<number>>();
    expectTypeOf([this.sum(), this.sum(1), this.inject(1, "*")]).toEqualTypeOf<number[]>();
    expectTypeOf(this.minmax()[0]).toEqualTypeOf<number | undefined>();
  }

  itself(): this {
    return this.each(() => {});
  }

  pairs(): Enumerator<RubyArray<number>, this> {
    return this.eachSlice(2);
  }
}

export class Tree<T> extends Enumerable<T> {
  *[Symbol.iterator](): Iterator<T> {}

  chains(test: (element: T) => boolean): RubyArray<T> {
    this.include(this.toA().fetch(0));
    return this.select(test)
      .reject((element) => element)
      .groupBy((element) => element)
      .rbValues()
      .fetch(0);
  }

  override first(): T | undefined;
  override first(count: number): RubyArray<T>;
  override first(): unknown {
    return undefined;
  }

  override include(value: T): boolean {
    return this.any(value);
  }
}

export class Inventory extends RubyHash<string, { count: number }> {
  chains(): void {
    expectTypeOf(this.rbKeys().map((key) => key.length)).toEqualTypeOf<RubyArray<number>>();
    expectTypeOf(this.select(([, item]) => item.count > 0).transformValues((item) => item.count)).toEqualTypeOf<
      RubyHash<string, number>
    >();
    expectTypeOf(this.digStrict("a", "count")).toEqualTypeOf<number>();
    expectTypeOf(this.merge({ a: { count: 1 } }).fetch("a")).toEqualTypeOf<{ count: number }>();
  }

  restock(): this {
    return this.mergeBang({ a: { count: 1 } });
  }
}

export class Grid extends RubyArray<number[]> {
  chains(): void {
    expectTypeOf(this.transpose().map((column) => column.sum())).toEqualTypeOf<RubyArray<number>>();
    expectTypeOf(this.flatten().uniq()).toEqualTypeOf<RubyArray<number>>();
    expectTypeOf(this.dig(0, 1)).toEqualTypeOf<number | undefined>();
  }
}
