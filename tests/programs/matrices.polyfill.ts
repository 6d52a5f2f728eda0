import { range } from "ruby-collections";
import "ruby-collections/polyfill";
import { p } from "./output.js";

const a = [
  [1, 2, 3],
  [4, 5, 6],
];
const b = a.transpose();
const product = a.map((row) => b.transpose().map((column) => row.zip(column).sum(([x, y = 0]) => x * y)));
p(product);
p(a.transpose().map((row) => row.rbReverse()));
p(range(0, 2).map((y) => range(0, 2).map((x) => (x === y ? 1 : 0))));
const spiral: number[] = [];
let rest = [
  [1, 2, 3],
  [8, 9, 4],
  [7, 6, 5],
];
while (!rest.isEmpty()) {
  spiral.rbConcat(rest.fetch(0));
  rest = rest.drop(1).transpose().rbReverse();
}
p(spiral);
