import { interval, range, RubyArray } from "ruby-collections";
import { Temporal } from "temporal-polyfill";
import { p, puts } from "./output.js";

const { PlainDate } = Temporal;
const stays = RubyArray.of<[string, string]>(
  ["2024-02-27", "2024-03-02"],
  ["2024-02-29", "2024-03-04"],
  ["2024-03-01", "2024-03-02"],
);
const nights = stays.flatMap(([from, to]) => interval(PlainDate.from(from), PlainDate.from(to)).toA()).tally();
const [busiest, guests] = nights.maxBy(([, n]) => n) ?? [];
puts(`${guests} guests on ${busiest}`);
puts(`${nights.fetch(new PlainDate(2024, 2, 29))}`);
const [first, last] = nights.rbKeys().minmax();
if (first && last) puts(range(first, last).step(2).map(String).join(" "));
p(
  nights
    .rbKeys()
    .rbSort()
    .groupBy((day) => day.month)
    .transformValues((days) => days.size),
);
