import { brand } from "@ruby-collections/kernel/internal";
import type { RubyArray } from "../array/ruby-array.js";
import { Enumerator } from "./enumerator.js";

export interface Lazy<T> {
  /** @hidden */
  readonly "~self": Lazy<T>;

  /**
   * Passes each element to the block as it goes by, and gives it on unchanged. Ruby's `Enumerator::Lazy#tap_each`.
   *
   * @example
   * const seen: number[] = [];
   * range(1, null).lazy().tapEach((n) => seen.push(n)).first(2); // => [1, 2]
   * seen; // => [1, 2]
   */
  tapEach(block: (element: T) => unknown): Lazy<T>;
}

/**
 * An Enumerator whose `map`, `select`, `take` and the like do no work until an element is asked for, and then
 * only as much as that element needs. `lazy()` makes one from any collection.
 *
 * @example
 * range(1, null).lazy().map((n) => n * n).select((n) => n % 2 === 1).first(3); // => [1, 9, 25]
 */
export class Lazy<out T> extends Enumerator<T> {
  /**
   * Runs the pipeline to its end. Ruby's `Enumerator::Lazy#force`.
   *
   * @example
   * range(1, null).lazy().take(2).force(); // => [1, 2]
   */
  force(): RubyArray<T> {
    return (this as Lazy<T>).toA();
  }

  /**
   * Returns an ordinary Enumerator, whose methods run at once. Ruby's `Enumerator::Lazy#eager`.
   *
   * @example
   * range(1, null).lazy().eager().take(2); // => [1, 2]
   */
  eager(): Enumerator<T> {
    return Enumerator.from(this);
  }
}

brand(Lazy, "Enumerator::Lazy");
