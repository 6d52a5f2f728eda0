import { RubyArray } from "ruby-collections";
import { p } from "./output.js";

const entries = RubyArray.of<[string, number]>(
  ["jan", 120],
  ["jan", -45],
  ["feb", -30],
  ["feb", -60],
  ["mar", 200],
  ["mar", -15],
);
const balances = entries.inject(RubyArray.of(0), (soFar, [, amount]) => soFar.append(soFar.fetch(-1) + amount)).drop(1);
p(balances);
p(balances.index((balance) => balance < 0));
const monthly = entries.groupBy(([month]) => month).transformValues((rows) => rows.sum(([, amount]) => amount));
p(monthly);
p(monthly.minBy(([, net]) => net));
p(monthly.filterMap(([month, net]) => net > 0 && month));
p(monthly.transformKeys((month) => month.toUpperCase()).slice("MAR", "APR"));
p(balances.eachCons(3).map((run) => run.max()));
