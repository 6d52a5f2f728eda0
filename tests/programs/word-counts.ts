import { RubyArray, RubyHash } from "ruby-collections";
import { p } from "./output.js";

const text = "the quick fox and the lazy dog and the cat";
const counts = RubyHash.new<string, number>(0);
RubyArray.split(text).each((word) => counts.modify(word, (n) => n + 1));
p(counts);
p(counts.get("bird"));
p(counts.sortBy(([word, n]) => [-n, word]).first(3));
const more = counts.merge({ cat: 4, owl: 1 }, (_, old, fresh) => old + fresh);
p(more.get("cat") + more.get("emu"));
p(more.count(([, n]) => n === 1));
p(RubyArray.of("owl", "owl").tally(more.dup()).get("owl") + 1);
