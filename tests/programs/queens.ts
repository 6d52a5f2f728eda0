import { interval, RubyArray } from "ruby-collections";
import { p, puts } from "./output.js";

const size = 6;
const solutions = interval(0, size)
  .toA()
  .permutation()
  .select((columns) => {
    const rising = columns.eachWithIndex().map(([x, y]) => x + y);
    const falling = columns.map().withIndex((x, y) => x - y);
    return RubyArray.of(rising, falling).all((lines) => lines.uniq().size === size);
  });
p(solutions.size);
solutions.min()?.each((column) => {
  puts(RubyArray.new(size, (x) => (x === column ? "Q" : ".")).rbJoin());
});
