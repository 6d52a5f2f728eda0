import { inspect, RubyArray, RubyHash, RubySet } from "ruby-collections";
import { p, puts } from "./output.js";

const moves = RubyHash.from<string, [number, number]>([
  ["R", [1, 0]],
  ["U", [0, 1]],
  ["L", [-1, 0]],
  ["D", [0, -1]],
]);
const trails = RubyArray.of("RRRUULLD", "UURRRDDL").map((path) => {
  let [x, y] = [0, 0];
  const seen = RubySet.of<[number, number]>([0, 0]);
  for (const letter of path) {
    const [dx, dy] = moves.fetch(letter);
    x += dx;
    y += dy;
    if (!seen.tryAdd([x, y])) puts(`back at ${inspect([x, y])}`);
  }
  return seen;
});
const [first, second] = trails.exactly(2);
p(first.intersection(second).rbSort());
p(first.symmetricDifference(second).size);
p(first.classify(([x, y]) => (x + y) % 2 === 0).transformValues((cells) => cells.size));
p(first.difference(second).isSubsetOf(first));
