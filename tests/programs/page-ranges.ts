import { range, RubyArray } from "ruby-collections";
import { p, puts } from "./output.js";

const pages = RubyArray.of(9, 1, 2, 3, 7, 8, 12, 3, 15, 16);
const runs = pages
  .uniq()
  .rbSort()
  .sliceWhen((a, b) => b > a + 1)
  .toA();
const text = runs.map((run) => (run.size > 1 ? `${run.first()}-${run.last()}` : `${run.first()}`)).rbJoin(",");
puts(text);
const back = RubyArray.split(text, ",").flatMap((part) => {
  const ends = RubyArray.from(part.split("-"), Number);
  return range(ends.fetch(0), ends.fetch(-1)).toA();
});
p(back.equals(pages.uniq().rbSort()));
p(range(1, 16).toA().difference(pages));
