import { RubyArray, RubyHash } from "ruby-collections";
import { puts } from "./output.js";

const teams = RubyArray.of("Owls", "Foxes", "Bears", "Crows");
const scores = RubyArray.of<[number, number]>([2, 1], [0, 0], [3, 1], [1, 2], [2, 2], [0, 1]).each();
const points = RubyHash.new<string, number>(0);
teams.combination(2).each(([home, away]) => {
  const [ours, theirs] = scores.next();
  points.modify(home, (n) => n + (ours > theirs ? 3 : ours === theirs ? 1 : 0));
  points.modify(away, (n) => n + (theirs > ours ? 3 : ours === theirs ? 1 : 0));
});
points
  .sortBy(([team, total]) => [-total, team])
  .each()
  .withIndex(1, ([team, total], place) => {
    puts(`${place}. ${team} ${total}`);
  });
