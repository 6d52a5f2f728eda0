import { range, RubyArray } from "ruby-collections";
import { p, puts } from "./output.js";

const letters = range("a", "z").toA();
const table = letters.zip(letters.rotate(13)).toH();
const encode = (text: string) =>
  RubyArray.chars(text)
    .map((letter) => table.fetch(letter, letter))
    .rbJoin();
const secret = encode("hello, wide world");
puts(secret);
puts(encode(secret));
const runs = RubyArray.chars("aaabccdd").chunkWhile((a, b) => a === b);
puts(runs.map((run) => `${run.size}${run.first()}`).rbJoin());
p(
  RubyArray.chars(secret)
    .grep(/[a-z]/)
    .tally()
    .select(([, n]) => n > 1),
);
p(range("a", "e").step(2).zip(range(1, 3)));
