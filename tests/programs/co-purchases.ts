import { RubyArray, RubySet } from "ruby-collections";
import { p } from "./output.js";

const baskets = RubyArray.of(["tea", "milk", "jam"], ["milk", "tea"], ["jam", "bread", "tea"]);
const pairs = baskets.flatMap((basket) => RubyArray.from(basket).rbSort().combination(2).toA()).tally();
p(pairs.fetch(["milk", "tea"]));
const common = pairs.select(([, n]) => n > 1);
p(common.hasKey(["jam", "tea"]));
p(common.rbKeys().toSet(RubySet).include(["bread", "jam"]));
p(
  pairs
    .rbKeys()
    .flatten()
    .toSet(RubySet)
    .classify((item) => item.length),
);
