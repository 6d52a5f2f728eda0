import { freeze as freezeArray } from "@ruby-collections/array-ext";
import { freeze as freezeHash } from "@ruby-collections/hash-ext";
import { freezeKeyed, isSet } from "@ruby-collections/kernel/internal";
import type { Table } from "./mixin.js";

export interface Freezing {
  /**
   * Makes every later change an error. Ruby's `Array#freeze`, `Hash#freeze` and `Set#freeze`.
   *
   * @example
   * RubyHash.from({ a: 1 }).freeze().set("b", 2); // throws FrozenError: can't modify frozen Hash: {"a" => 1}
   */
  freeze<S>(this: S): S;

  /**
   * Tells whether the collection is frozen. Ruby's `Array#frozen?`, `Hash#frozen?` and `Set#frozen?`.
   *
   * @example
   * RubyArray.of(1).freeze().isFrozen(); // => true
   */
  isFrozen(): boolean;
}

export const freezing: Table<Freezing, object> = {
  freeze() {
    return Array.isArray(this) ? freezeArray(this) : isSet(this) ? freezeKeyed(this) : freezeHash(this);
  },
  isFrozen() {
    return Object.isFrozen(this);
  },
};
