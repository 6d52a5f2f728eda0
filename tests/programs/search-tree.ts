import { Enumerable, RubyArray } from "ruby-collections";
import { p } from "./output.js";

class Tree extends Enumerable<number> {
  left?: Tree;
  right?: Tree;
  constructor(readonly value: number) {
    super();
  }
  insert(value: number): void {
    const side = value < this.value ? "left" : "right";
    if (this[side]) this[side].insert(value);
    else this[side] = new Tree(value);
  }
  *[Symbol.iterator](): Iterator<number> {
    yield* this.left ?? [];
    yield this.value;
    yield* this.right ?? [];
  }
  widestGap = () =>
    this.eachCons(2)
      .map(([a, b]) => b - a)
      .max();
  oddTotal = () =>
    this.groupBy((n) => n % 2 === 1)
      .fetch(true)
      .sum();
}
const tree = new Tree(8);
RubyArray.of(3, 10, 1, 6, 17).each((n) => tree.insert(n));
p([tree.toA(), tree.first(2), tree.include(6), tree.widestGap(), tree.oddTotal()]);
p(
  tree
    .lazy()
    .map((n) => n * n)
    .select((n) => n % 2 === 0)
    .first(2),
);
