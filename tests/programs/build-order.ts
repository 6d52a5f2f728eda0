import { RubyArray, RubyHash } from "ruby-collections";
import { p, puts } from "./output.js";

let needs = RubyHash.from({ app: ["db", "ui"], ui: ["core"], db: ["core", "log"], core: [], log: [] });
const order = RubyArray.of<string>();
while (!needs.isEmpty()) {
  const ready = needs
    .select(([, wanted]) => RubyArray.from(wanted).difference(order).isEmpty())
    .rbKeys()
    .rbSort();
  puts(ready.rbJoin(" + "));
  order.rbConcat(ready);
  needs = needs.except(...ready);
}
p(order);
p(order.eachWithIndex().toH().invert().valuesAt(0, 4, 9));
