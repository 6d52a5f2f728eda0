import { defineValue, range, RubyArray } from "ruby-collections";
import { Decimal } from "decimal.js";
import { p } from "./output.js";

defineValue(Decimal, { key: (n) => n.toString(), compare: (a, b) => a.cmp(b) });
const prices = RubyArray.of("0.10", "0.3", "0.1", "2.50", "0.30").map((text) => new Decimal(text));
p(
  prices
    .uniq()
    .rbSort()
    .map((price) => price.toNumber()),
);
p(prices.tally().fetch(new Decimal("0.1").add("0.2")));
p(prices.grep(range(new Decimal("0.2"), new Decimal("1"))).size);
