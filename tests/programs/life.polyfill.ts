import "ruby-collections/polyfill";
import { p, puts } from "./output.js";

const steps = [-1, 0, 1].repeatedPermutation(2).reject(([dx, dy]) => dx === 0 && dy === 0);
let cells: [number, number][] = [
  [1, 0],
  [2, 1],
  [0, 2],
  [1, 2],
  [2, 2],
];
for (let turn = 0; turn < 4; turn++) {
  const counts = cells.flatMap(([x, y]) => steps.map(([dx, dy]): [number, number] => [x + dx, y + dy])).tally();
  cells = counts.select(([cell, n]) => n === 3 || (n === 2 && cells.include(cell))).rbKeys();
  p(cells.rbSort());
}
const [left, right] = cells.map((cell) => cell.first()).minmax();
puts(`columns ${left} to ${right}`);
p(
  cells
    .groupBy((cell) => cell.last())
    .transformValues((row) => row.length)
    .rbSort(),
);
