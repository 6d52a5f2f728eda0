import { RubyArray, RubyHash } from "ruby-collections";
import { puts } from "./output.js";

class Hand extends RubyArray<string> {
  ranks() {
    return this.collect((card) => card[0]);
  }
  shape() {
    return this.ranks().tally().rbValues().rbSort().rbReverse();
  }
  isFlush() {
    return this.collect((card) => card[1])
      .uniq()
      .one();
  }
  name() {
    if (this.isFlush()) return "flush";
    return RubyHash.from([
      [[3, 2], "full house"],
      [[2, 2, 1], "two pairs"],
    ]).fetch(this.shape(), "nothing");
  }
}
RubyArray.of("2H 2D 9C 9S 9H", "2H 5H 7H JH KH", "3C 3D 4H 4S KD", "2C 4D 6H 8S KD").each((cards) => {
  puts(new Hand(...cards.split(" ")).name());
});
