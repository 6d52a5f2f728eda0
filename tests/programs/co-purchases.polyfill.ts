import "ruby-collections/polyfill";
import "ruby-collections/polyfill/set";
import { p } from "./output.js";

const baskets = [
  ["tea", "milk", "jam"],
  ["milk", "tea"],
  ["jam", "bread", "tea"],
];
const pairs = baskets.flatMap((basket) => basket.rbSort().combination(2).toA()).tally();
p(pairs.fetch(["milk", "tea"]));
const common = pairs.select(([, n]) => n > 1);
p(common.hasKey(["jam", "tea"]));
p(common.rbKeys().toSet().include(["bread", "jam"]));
p(
  pairs
    .rbKeys()
    .flatten()
    .toSet()
    .classify((item) => item.length),
);
