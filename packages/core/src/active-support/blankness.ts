import { isBlank, isPresent, presence } from "@ruby-collections/kernel";
import type { Table } from "../mixin.js";

export interface Blankness {
  /**
   * Tells whether there are no elements. ActiveSupport's `Array#blank?`, `Hash#blank?` and `Set#blank?`.
   *
   * @example
   * RubyArray.of().isBlank(); // => true
   */
  isBlank(): boolean;

  /**
   * Tells whether there is an element. ActiveSupport's `Array#present?`, `Hash#present?` and `Set#present?`.
   *
   * @example
   * RubyArray.of(null).isPresent(); // => true
   */
  isPresent(): boolean;

  /**
   * Returns the collection, or `undefined` when it is empty. ActiveSupport's `Array#presence`, `Hash#presence` and `Set#presence`.
   *
   * @example
   * RubyArray.of().presence() ?? "none"; // => "none"
   */
  presence<S>(this: S): S | undefined;
}

export const blankness: Table<Blankness, object> = {
  isBlank() {
    return isBlank(this);
  },
  isPresent() {
    return isPresent(this);
  },
  presence() {
    return presence(this);
  },
};
