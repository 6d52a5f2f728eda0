import { checkSize, inGeneralLayout, type Maker, trim } from "@ruby-collections/kernel/internal";
import { RubyArray } from "./array/ruby-array.js";
import { RubyHash } from "./hash/ruby-hash.js";

// One set of methods serves our classes and the patched natives. The receiver decides what a method returns.

export const RUBY: Maker = {
  list<T>(size: number) {
    // Never `new RubyArray(0)`, which has a layout of its own. A loop that meets over four layouts slows down.
    return trim(inGeneralLayout(new RubyArray<T>(checkSize(size) || 1)), size);
  },
  pair<A, B>(first: A, second: B) {
    const pair = inGeneralLayout(new RubyArray<A | B>(2));
    pair[0] = first;
    pair[1] = second;
    return pair as unknown as [A, B];
  },
  hash: () => new RubyHash(),
};
