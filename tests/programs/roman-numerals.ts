import { RubyArray, RubyHash } from "ruby-collections";
import { p } from "./output.js";

const numerals = RubyHash.from({ M: 1000, CM: 900, D: 500, C: 100, XC: 90, L: 50, X: 10, IX: 9, V: 5, IV: 4, I: 1 });
const toRoman = (number: number) =>
  numerals
    .eachWithObject(RubyArray.of<string>(), ([letters, value], parts) => {
      parts.append(letters.repeat(Math.floor(number / value)));
      number %= value;
    })
    .rbJoin();
const fromRoman = (text: string) => {
  const values = numerals.fetchValues(...text);
  return values
    .plus([0])
    .eachCons(2)
    .sum(([value, following]) => (value < following ? -value : value));
};
p([1994, 58, 2029].map(toRoman));
p(["MCMXCIV", "LVIII"].map(fromRoman));
