/**
 * The programs, as a user of the classes or of the polyfill writes them.
 *
 * @param library The exports of `ruby-collections`, with the hash functions as `H`.
 */
export const programs = ({ H, range }) => ({
  "count words": ({ words }) =>
    words
      .tally()
      .maxBy(3, ([, count]) => count)
      .map(([word]) => word),
  "group and total": ({ orders }) =>
    orders.groupBy((order) => order.region).transformValues((group) => group.sum((order) => order.total)),
  "join by id": ({ orders, customers }) => {
    const byId = customers.toH((customer) => [customer.id, customer]);
    return orders.map((order) => byId.fetch(order.customerId).name).uniq();
  },
  "sort by two keys": ({ orders }) =>
    orders
      .sortBy((order) => [order.region, -order.total])
      .first(10)
      .map((order) => order.id),
  "filter, map and sum": ({ orders }) =>
    orders
      .select((order) => order.paid)
      .map((order) => order.quantity)
      .sum(),
  "distinct tags": ({ orders }) =>
    orders
      .collectConcat((order) => order.tags)
      .uniq()
      .rbSort(),
  "split and pick": ({ orders }) => {
    const [paid, open] = orders.partition((order) => order.paid);
    return [paid.maxBy((order) => order.total)?.id, open.count((order) => order.quantity > 4)];
  },
  histogram: ({ numbers }) =>
    numbers
      .map((n) => n % 10)
      .tally()
      .sortBy(([digit]) => digit)
      .map(([, count]) => count),
  "set operations": ({ numbers, others }) => numbers.difference(others).uniq().rbSort().first(5),
  "dot product": ({ numbers, readings }) => numbers.zip(readings).sum(([a, b]) => a * b),
  windows: ({ readings }) =>
    readings
      .eachCons(2)
      .map(([a, b]) => b - a)
      .max(),
  batches: ({ numbers }) => numbers.eachSlice(4).map((batch) => batch.sum()),
  "numbered lines": ({ words }) =>
    words
      .eachWithIndex()
      .map(([word, i]) => `${i + 1}. ${word}`)
      .rbJoin("\n"),
  "every third": ({ words }) =>
    words
      .select()
      .withIndex((_, i) => i % 3 === 0)
      .map((word) => word.length),
  "longest run": ({ numbers }) =>
    numbers
      .uniq()
      .rbSort()
      .chunkWhile((a, b) => b === a + 1)
      .map((run) => run.length)
      .max(),
  "hash report": ({ stockHash }) =>
    stockHash
      .select(([, count]) => count > 0)
      .transformValues((count) => count * 3)
      .sortBy(([, count]) => -count)
      .first(3),
  "range of squares": ({ size }) =>
    range(1, size)
      .select((n) => n % 3 === 0)
      .map((n) => n * n)
      .sum(),
  "times table": ({ size }) => {
    const side = Math.ceil(Math.sqrt(size));
    return range(1, side)
      .flatMap((y) => range(1, side).map((x) => x * y))
      .count((n) => n % 2 === 0);
  },
  "lazy first matches": ({ orders, size }) =>
    orders
      .lazy()
      .select((order) => order.paid)
      .map((order) => order.id)
      .first(Math.ceil(size / 10)),
  "reshape an object": ({ stock }) =>
    H.transformKeys(
      H.transformValues(
        H.select(stock, ([, count]) => count > 5),
        (count) => count * 2,
      ),
      (key) => key.toUpperCase(),
    ),
  "first order of each": ({ orders }) => orders.uniq((order) => order.customerId).map((order) => order.id),
  "busiest bucket": ({ numbers }) =>
    numbers
      .groupBy((n) => n % 1000)
      .rbValues()
      .map((group) => group.length)
      .max(),
  "look up stock": ({ stockHash, stock }) => H.keys(stock).reduce((total, name) => total + stockHash.fetch(name), 0),
  "every pairing": ({ numbers, others, size }) => {
    const side = Math.ceil(Math.sqrt(size));
    return numbers
      .take(side)
      .product(others.take(side))
      .count(([a, b]) => a < b);
  },
  "closest pair": ({ readings, size }) =>
    readings
      .take(Math.ceil(Math.sqrt(size)) + 1)
      .combination(2)
      .map(([a, b]) => Math.abs(a - b))
      .min(),
  "trim records": ({ orders }) => orders.map((order) => H.merge(H.slice(order, "id", "total"), { currency: "EUR" })),
});
