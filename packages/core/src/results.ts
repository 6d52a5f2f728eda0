import { checkSize, type Maker, MOST_GENERAL, trim } from "@ruby-collections/kernel/internal";
import { RubyArray } from "./array/ruby-array.js";
import { RubyHash } from "./hash/ruby-hash.js";

// One set of methods serves our classes and the patched natives. The receiver decides what a method returns.

export const RUBY: Maker = {
  list<T>(size: number) {
    // Never `new RubyArray(0)`, which has a layout of its own. A loop that meets over four layouts slows down.
    const list = new RubyArray<T | undefined>(checkSize(size) || 1);
    if (size <= MOST_GENERAL) list[0] = undefined;
    return trim(list, size) as T[];
  },
  pair<A, B>(first: A, second: B) {
    const pair = new RubyArray<A | B | undefined>(2);
    // For the general layout, as in `list`.
    pair[0] = undefined;
    pair[0] = first;
    pair[1] = second;
    return pair as unknown as [A, B];
  },
  put(list, index, element) {
    checkSize(index + 1);
    list[index] = element;
  },
  hash: () => new RubyHash(),
};
