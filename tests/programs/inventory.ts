import { RubyHash } from "ruby-collections";
import { p, puts } from "./output.js";

class Inventory extends RubyHash<string, number> {
  receive(delivery: Record<string, number>) {
    return this.mergeBang(delivery, (_, held, more) => held + more);
  }
  sell(item: string, count: number) {
    return this.store(item, this.fetch(item) - count);
  }
  soldOut() {
    return this.select(([, count]) => count === 0)
      .rbKeys()
      .map((item) => item.toUpperCase());
  }
  labels() {
    return this.rbSort()
      .map(([item, count]) => `${item}:${count}`)
      .rbJoin(" ");
  }
}
const stock = new Inventory();
stock.receive({ tea: 2, jam: 1 }).receive({ tea: 3, oil: 4 });
stock.sell("jam", 1);
p(stock.soldOut());
puts(stock.labels());
