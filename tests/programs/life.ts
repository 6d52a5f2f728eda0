import { range, RubyArray } from "ruby-collections";
import { p, puts } from "./output.js";

const steps = RubyArray.of(-1, 0, 1)
  .repeatedPermutation(2)
  .reject(([dx, dy]) => dx === 0 && dy === 0);
let cells = RubyArray.of<[number, number]>([1, 0], [2, 1], [0, 2], [1, 2], [2, 2]);
range(1, 4).each(() => {
  const counts = cells.flatMap(([x, y]) => steps.map(([dx, dy]): [number, number] => [x + dx, y + dy])).tally();
  cells = counts.select(([cell, n]) => n === 3 || (n === 2 && cells.include(cell))).rbKeys();
  p(cells.rbSort());
});
const [left, right] = cells.map(([x]) => x).minmax();
puts(`columns ${left} to ${right}`);
p(
  cells
    .groupBy(([, y]) => y)
    .transformValues((row) => row.size)
    .rbSort(),
);
