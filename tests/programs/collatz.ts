import { Enumerator, range, RubyHash } from "ruby-collections";
import { p } from "./output.js";

const lengths = RubyHash.new<number, number>((hash, n) => hash.store(n, 1 + hash.get(n % 2 === 0 ? n / 2 : 3 * n + 1)));
lengths.store(1, 1);
const best = range(1, 24).maxBy((n) => lengths.get(n));
p([best, lengths.get(9)]);
const path = Enumerator.produce(6, (n) => (n % 2 === 0 ? n / 2 : 3 * n + 1));
p(path.takeWhile((n) => n !== 1));
p(
  range(1, null)
    .lazy()
    .select((n) => lengths.get(n) > 15)
    .first(3),
);
p(
  range(1, 20)
    .groupBy((n) => lengths.get(n))
    .select(([, starts]) => starts.size > 1),
);
