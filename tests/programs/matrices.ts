import { RubyArray } from "ruby-collections";
import { p } from "./output.js";

const a = RubyArray.of(RubyArray.of(1, 2, 3), RubyArray.of(4, 5, 6));
const b = a.transpose();
const product = a.map((row) => b.transpose().map((column) => row.zip(column).sum(([x, y = 0]) => x * y)));
p(product);
p(a.transpose().map((row) => row.rbReverse()));
p(RubyArray.new(3, (y) => RubyArray.new(3, (x) => (x === y ? 1 : 0))));
const spiral = RubyArray.of<number>();
let rest = RubyArray.of([1, 2, 3], [8, 9, 4], [7, 6, 5]);
while (!rest.isEmpty()) {
  spiral.rbConcat(rest.fetch(0));
  rest = rest.drop(1).transpose().rbReverse();
}
p(spiral);
