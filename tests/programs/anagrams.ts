import { RubyArray } from "ruby-collections";
import { p } from "./output.js";

const words = RubyArray.split("listen silent enlist google inlets banana tinsel cat act");
const groups = words.groupBy((word) => RubyArray.from(word).rbSort());
p(groups.rbValues().select((group) => group.size > 1));
p(groups.get(RubyArray.from("tac").rbSort()));
p(groups.fetch(["d", "g", "o"], []));
const longest = groups.rbValues().maxBy((group) => group.size);
p(longest?.rbSort().valuesAt(0, -1));
p(
  words
    .map((word) => word.length)
    .uniq()
    .rbSort(),
);
p(
  words
    .eachWithIndex()
    .select(([word, i]) => word.length === i + 1)
    .toH(),
);
p(words.zip(words.rotate()).count(([a, b]) => b !== undefined && a < b));
