import { range } from "ruby-collections";
import "ruby-collections/polyfill";
import { p, puts } from "./output.js";

const letters = [...range("a", "z")];
const table = letters.zip(letters.rotate(13)).toH();
const encode = (text: string) => [...text].map((letter) => table.fetch(letter, letter)).rbJoin();
const secret = encode("hello, wide world");
puts(secret);
puts(encode(secret));
const runs = [..."aaabccdd"].chunkWhile((a, b) => a === b);
puts(runs.map((run) => `${run.length}${run.first()}`).rbJoin());
p(
  [...secret]
    .grep(/[a-z]/)
    .tally()
    .select(([, n]) => n > 1),
);
p(range("a", "e").step(2).zip(range(1, 3)));
