import { RubyArray, RubyHash } from "ruby-collections";
import type { DefaultedHash } from "ruby-collections";
import { p, puts } from "./output.js";

const sales = RubyArray.of<[string, string, number]>(
  ["north", "tea", 3],
  ["south", "tea", 5],
  ["north", "jam", 2],
  ["north", "tea", 4],
);
const totals = RubyHash.new<string, DefaultedHash<string, number>>((hash, region) =>
  hash.store(region, RubyHash.new(0)),
);
sales.each(([region, item, count]) => totals.get(region).modify(item, (n) => n + count));
p(totals);
totals.each(([region, items]) => {
  const [best, count] = items.maxBy(([, n]) => n) ?? [];
  puts(`${region}: ${best} (${count} of ${items.rbValues().sum()})`);
});
p(totals.dig("north", "jam"));
p(
  totals
    .rbValues()
    .flatMap((items) => items.rbKeys())
    .uniq(),
);
