import { Enumerator, RubyArray, RubyHash } from "ruby-collections";
import { p, puts } from "./output.js";

const words = RubyArray.split("a rose is a rose is a flower");
const pairs = words.eachCons(2).tally();
p(pairs.fetch(["a", "rose"]));
p(pairs.hasKey(["rose", "a"]));
const followers = RubyHash.new<string, RubyArray<string>>((hash, word) => hash.store(word, RubyArray.of()));
words.eachCons(2, ([word, following]) => followers.get(word).append(following));
p(followers);
const walk = Enumerator.produce("a", (word) => followers.get(word).fetch(0));
puts(walk.take(5).rbJoin(" "));
p(pairs.maxBy(([pair, n]) => [n, pair]));
