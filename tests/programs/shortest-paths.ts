import { RubyHash } from "ruby-collections";
import { p } from "./output.js";

const roads = RubyHash.from<Record<string, Record<string, number>>>({
  a: { b: 7, c: 2 },
  b: { d: 1 },
  c: { b: 3, d: 8 },
  d: {},
});
const distance = RubyHash.new<string, number>(Infinity);
distance.store("a", 0);
const open = roads.rbKeys();
while (!open.isEmpty()) {
  const town = open.minBy(1, (name) => distance.get(name)).fetch(0);
  open.delete(town);
  RubyHash.from(roads.fetch(town)).each(([other, length]) => {
    distance.modify(other, (known) => Math.min(known, distance.get(town) + length));
  });
}
p(distance.rbSort().toH());
