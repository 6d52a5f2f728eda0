// The same programs in each peer's best idiom. Where a peer has no function for a step, or where the native method is
// what its users would call, that is used.

function longestRun(sorted) {
  const runs = sorted.reduce((found, n, i) => {
    if (i > 0 && n === sorted[i - 1] + 1) found[found.length - 1].push(n);
    else found.push([n]);
    return found;
  }, []);
  return runs.map((run) => run.length);
}

const greatest = (numbers) => numbers.reduce((a, b) => (b > a ? b : a));
const least = (numbers) => numbers.reduce((a, b) => (b < a ? b : a));
const ascending = (a, b) => a - b;
const pairsOf = (readings) => readings.slice(1).map((reading, i) => [readings[i], reading]);

/** Those that need nothing from any library. */
const native = {
  "numbered lines": ({ words }) => words.map((word, i) => `${i + 1}. ${word}`).join("\n"),
  "every third": ({ words }) => words.filter((_, i) => i % 3 === 0).map((word) => word.length),
  "look up stock": ({ stock }) => Object.keys(stock).reduce((total, name) => total + stock[name], 0),
};

const pairings = (flatMap) => ({
  "every pairing": ({ numbers, others, size }) => {
    const side = Math.ceil(Math.sqrt(size));
    const right = others.slice(0, side);
    return flatMap(numbers.slice(0, side), (a) => right.map((b) => [a, b])).filter(([a, b]) => a < b).length;
  },
  "closest pair": ({ readings, size }) => {
    const few = readings.slice(0, Math.ceil(Math.sqrt(size)) + 1);
    const pairs = flatMap([...few.keys()], (i) => few.slice(i + 1).map((b) => [few[i], b]));
    return least(pairs.map(([a, b]) => Math.abs(a - b)));
  },
});

/** lodash and es-toolkit share most of their names. */
const lodashLike = (_) => ({
  ...native,
  "count words": ({ words }) =>
    _.orderBy(Object.entries(_.countBy(words, (word) => word)), [([, count]) => count], ["desc"])
      .slice(0, 3)
      .map(([word]) => word),
  "group and total": ({ orders }) =>
    _.mapValues(
      _.groupBy(orders, (order) => order.region),
      (group) => _.sumBy(group, (order) => order.total),
    ),
  "join by id": ({ orders, customers }) => {
    const byId = _.keyBy(customers, (customer) => customer.id);
    return _.uniq(orders.map((order) => byId[order.customerId].name));
  },
  "sort by two keys": ({ orders }) =>
    _.orderBy(orders, [(order) => order.region, (order) => order.total], ["asc", "desc"])
      .slice(0, 10)
      .map((order) => order.id),
  "filter, map and sum": ({ orders }) => _.sum(orders.filter((order) => order.paid).map((order) => order.quantity)),
  "distinct tags": ({ orders }) => _.uniq(_.flatMap(orders, (order) => order.tags)).sort(),
  "split and pick": ({ orders }) => {
    const [paid, open] = _.partition(orders, (order) => order.paid);
    return [_.maxBy(paid, (order) => order.total)?.id, open.filter((order) => order.quantity > 4).length];
  },
  histogram: ({ numbers }) => Object.values(_.countBy(numbers, (n) => n % 10)),
  "set operations": ({ numbers, others }) => _.uniq(_.difference(numbers, others)).sort(ascending).slice(0, 5),
  "dot product": ({ numbers, readings }) => _.sumBy(_.zip(numbers, readings), ([a, b]) => a * b),
  batches: ({ numbers }) => _.chunk(numbers, 4).map((batch) => _.sum(batch)),
  "longest run": ({ numbers }) => greatest(longestRun(_.uniq(numbers).sort(ascending))),
  "hash report": ({ stock }) =>
    _.sortBy(
      Object.entries(
        _.mapValues(
          _.pickBy(stock, (count) => count > 0),
          (count) => count * 3,
        ),
      ),
      [([, count]) => -count],
    ).slice(0, 3),
  "range of squares": ({ size }) =>
    _.sum(
      _.range(1, size + 1)
        .filter((n) => n % 3 === 0)
        .map((n) => n * n),
    ),
  "times table": ({ size }) => {
    const side = Math.ceil(Math.sqrt(size));
    return _.flatMap(_.range(1, side + 1), (y) => _.range(1, side + 1).map((x) => x * y)).filter((n) => n % 2 === 0)
      .length;
  },
  "reshape an object": ({ stock }) =>
    _.mapKeys(
      _.mapValues(
        _.pickBy(stock, (count) => count > 5),
        (count) => count * 2,
      ),
      (_count, key) => key.toUpperCase(),
    ),
  "first order of each": ({ orders }) => _.uniqBy(orders, (order) => order.customerId).map((order) => order.id),
  "busiest bucket": ({ numbers }) =>
    greatest(Object.values(_.groupBy(numbers, (n) => n % 1000)).map((group) => group.length)),
  ...pairings(_.flatMap),
  "trim records": ({ orders }) => orders.map((order) => ({ ..._.pick(order, ["id", "total"]), currency: "EUR" })),
});

export const lodash = (_) => ({
  ...lodashLike(_),
  windows: ({ readings }) => _.max(pairsOf(readings).map(([a, b]) => b - a)),
  "lazy first matches": ({ orders, size }) =>
    _(orders)
      .filter((order) => order.paid)
      .map((order) => order.id)
      .take(Math.ceil(size / 10))
      .value(),
});

export const esToolkit = (_) => ({
  ...lodashLike(_),
  windows: ({ readings }) => greatest(_.windowed(readings, 2).map(([a, b]) => b - a)),
  "lazy first matches": ({ orders, size }) =>
    _.take(
      orders.filter((order) => order.paid),
      Math.ceil(size / 10),
    ).map((order) => order.id),
});

export const remeda = (R) => ({
  ...native,
  "count words": ({ words }) =>
    R.sortBy(R.entries(R.countBy(words, (word) => word)), [([, count]) => count, "desc"])
      .slice(0, 3)
      .map(([word]) => word),
  "group and total": ({ orders }) =>
    R.mapValues(
      R.groupBy(orders, (order) => order.region),
      (group) => R.sumBy(group, (order) => order.total),
    ),
  "join by id": ({ orders, customers }) => {
    const byId = R.indexBy(customers, (customer) => customer.id);
    return R.unique(orders.map((order) => byId[order.customerId].name));
  },
  "sort by two keys": ({ orders }) =>
    R.sortBy(orders, (order) => order.region, [(order) => order.total, "desc"])
      .slice(0, 10)
      .map((order) => order.id),
  "filter, map and sum": ({ orders }) =>
    R.sumBy(
      R.filter(orders, (order) => order.paid),
      (order) => order.quantity,
    ),
  "distinct tags": ({ orders }) => R.unique(R.flatMap(orders, (order) => order.tags)).sort(),
  "split and pick": ({ orders }) => {
    const [paid, open] = R.partition(orders, (order) => order.paid);
    return [R.firstBy(paid, [(order) => order.total, "desc"])?.id, open.filter((order) => order.quantity > 4).length];
  },
  histogram: ({ numbers }) => R.values(R.countBy(numbers, (n) => n % 10)),
  "set operations": ({ numbers, others }) =>
    R.unique(R.filter(numbers, R.isNot(R.isIncludedIn(others))))
      .sort(ascending)
      .slice(0, 5),
  "dot product": ({ numbers, readings }) => R.sumBy(R.zip(numbers, readings), ([a, b]) => a * b),
  windows: ({ readings }) => greatest(R.zip(readings, R.drop(readings, 1)).map(([a, b]) => b - a)),
  batches: ({ numbers }) => R.chunk(numbers, 4).map((batch) => R.sum(batch)),
  "longest run": ({ numbers }) => greatest(longestRun(R.unique(numbers).sort(ascending))),
  "hash report": ({ stock }) =>
    R.sortBy(
      R.entries(
        R.mapValues(
          R.pickBy(stock, (count) => count > 0),
          (count) => count * 3,
        ),
      ),
      ([, count]) => -count,
    ).slice(0, 3),
  "range of squares": ({ size }) =>
    R.sum(
      R.range(1, size + 1)
        .filter((n) => n % 3 === 0)
        .map((n) => n * n),
    ),
  "times table": ({ size }) => {
    const side = Math.ceil(Math.sqrt(size));
    return R.flatMap(R.range(1, side + 1), (y) => R.range(1, side + 1).map((x) => x * y)).filter((n) => n % 2 === 0)
      .length;
  },
  "lazy first matches": ({ orders, size }) =>
    R.pipe(
      orders,
      R.filter((order) => order.paid),
      R.map((order) => order.id),
      R.take(Math.ceil(size / 10)),
    ),
  "reshape an object": ({ stock }) =>
    R.mapKeys(
      R.mapValues(
        R.pickBy(stock, (count) => count > 5),
        (count) => count * 2,
      ),
      (key) => key.toUpperCase(),
    ),
  "first order of each": ({ orders }) => R.uniqueBy(orders, (order) => order.customerId).map((order) => order.id),
  "busiest bucket": ({ numbers }) =>
    greatest(R.values(R.groupBy(numbers, (n) => n % 1000)).map((group) => group.length)),
  ...pairings(R.flatMap),
  "trim records": ({ orders }) => orders.map((order) => R.merge(R.pick(order, ["id", "total"]), { currency: "EUR" })),
});
