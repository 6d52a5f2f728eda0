// The same work in each library's own idiom. Records are told apart by value, so a peer that compares by
// identity is given their JSON as the key.
import { KINDS } from "../data.js";

const json = (record) => JSON.stringify(record);
const identity = (element) => element;
const ascending = (key) => (x, y) => {
  const [p, q] = [key(x), key(y)];
  return p < q ? -1 : p > q ? 1 : 0;
};

async function ours() {
  const A = await import("../../dist/array-ext/index.js");
  const { range, RubyArray } = await import("../../dist/index.js");
  return {
    dig:
      ({ config, path: [p, q, r, s] }) =>
      () =>
        A.dig(config, p, q, r, s),
    valuesAt:
      ({ a, indices }) =>
      () =>
        A.valuesAt(a, ...indices),
    uniq:
      ({ a }) =>
      () =>
        A.uniq(a),
    difference:
      ({ a, b }) =>
      () =>
        A.difference(a, b),
    intersection:
      ({ a, b }) =>
      () =>
        A.intersection(a, b),
    union:
      ({ a, b }) =>
      () =>
        A.union(a, b),
    groupBy:
      ({ a, group }) =>
      () =>
        A.groupBy(a, group),
    tally:
      ({ a }) =>
      () =>
        A.tally(a),
    sortBy:
      ({ a, sortKey }) =>
      () =>
        A.sortBy(a, sortKey),
    minBy:
      ({ a, score }) =>
      () =>
        A.minBy(a, score),
    sum: ({ a, score }) => (typeof a[0] === "number" ? () => A.sum(a) : () => A.sum(a, score)),
    zip:
      ({ a, b }) =>
      () =>
        A.zip(a, b),
    flatten:
      ({ nested }) =>
      () =>
        A.flatten(nested),
    partition:
      ({ a, test }) =>
      () =>
        A.partition(a, test),
    eachSlice:
      ({ a }) =>
      () =>
        A.toA(A.eachSlice(a, 4)),
    "range to array":
      ({ size }) =>
      () =>
        range(1, size).toA(),
    "lazy pipeline": ({ a, test, score, size }) => {
      const list = RubyArray.from(a);
      return () =>
        list
          .lazy()
          .select(test)
          .map(score)
          .first(size / 10);
    },
  };
}

/** lodash and es-toolkit share most of their names. */
function lodashLike(_) {
  return {
    uniq: ({ a, byValue }) => (byValue ? () => _.uniqBy(a, json) : () => _.uniq(a)),
    difference: ({ a, b, byValue }) => (byValue ? () => _.differenceBy(a, b, json) : () => _.difference(a, b)),
    union: ({ a, b, byValue }) => (byValue ? () => _.unionBy(a, b, json) : () => _.union(a, b)),
    valuesAt:
      ({ a, indices }) =>
      () =>
        _.at(a, indices),
    groupBy:
      ({ a, group }) =>
      () =>
        _.groupBy(a, group),
    tally:
      ({ a, byValue }) =>
      () =>
        _.countBy(a, byValue ? json : identity),
    sortBy:
      ({ a, sortKey }) =>
      () =>
        _.sortBy(a, [sortKey]),
    minBy:
      ({ a, score }) =>
      () =>
        _.minBy(a, score),
    sum: ({ a, score }) => (typeof a[0] === "number" ? () => _.sum(a) : () => _.sumBy(a, score)),
    zip:
      ({ a, b }) =>
      () =>
        _.zip(a, b),
    flatten:
      ({ nested }) =>
      () =>
        _.flattenDeep(nested),
    partition:
      ({ a, test }) =>
      () =>
        _.partition(a, test),
    eachSlice:
      ({ a }) =>
      () =>
        _.chunk(a, 4),
    "range to array":
      ({ size }) =>
      () =>
        _.range(1, size + 1),
  };
}

async function lodash() {
  const { default: _ } = await import("lodash");
  return {
    ...lodashLike(_),
    dig:
      ({ config, path }) =>
      () =>
        _.get(config, path),
    intersection: ({ a, b, byValue }) => (byValue ? () => _.intersectionBy(a, b, json) : () => _.intersection(a, b)),
    "lazy pipeline":
      ({ a, test, score, size }) =>
      () =>
        _(a)
          .filter(test)
          .map(score)
          .take(size / 10)
          .value(),
  };
}

async function esToolkit() {
  const _ = { ...(await import("es-toolkit")) };
  const { get } = await import("es-toolkit/compat");
  return {
    ...lodashLike(_),
    dig:
      ({ config, path }) =>
      () =>
        get(config, path),
    intersection: ({ a, b, byValue }) =>
      byValue ? () => _.uniqBy(_.intersectionBy(a, b, json), json) : () => _.uniq(_.intersection(a, b)),
  };
}

async function remeda() {
  const R = await import("remeda");
  return {
    dig:
      ({ config, path: [p, q, r, s] }) =>
      () =>
        R.prop(config, p, q, r, s),
    uniq: ({ a, byValue }) => (byValue ? () => R.uniqueBy(a, json) : () => R.unique(a)),
    difference: ({ a, b, byValue }) => !byValue && (() => R.filter(a, R.isNot(R.isIncludedIn(b)))),
    intersection: ({ a, b, byValue }) => !byValue && (() => R.intersection(R.unique(a), b)),
    union:
      ({ a, b, byValue }) =>
      () =>
        byValue ? R.uniqueBy(R.concat(a, b), json) : R.unique(R.concat(a, b)),
    groupBy:
      ({ a, group }) =>
      () =>
        R.groupBy(a, group),
    tally:
      ({ a, byValue }) =>
      () =>
        R.countBy(a, byValue ? json : identity),
    sortBy:
      ({ a, sortKey }) =>
      () =>
        R.sortBy(a, sortKey),
    minBy:
      ({ a, score }) =>
      () =>
        R.firstBy(a, score),
    sum: ({ a, score }) => (typeof a[0] === "number" ? () => R.sum(a) : () => R.sumBy(a, score)),
    zip:
      ({ a, b }) =>
      () =>
        R.zip(a, b),
    flatten:
      ({ nested }) =>
      () =>
        R.flat(nested, 3),
    partition:
      ({ a, test }) =>
      () =>
        R.partition(a, test),
    eachSlice:
      ({ a }) =>
      () =>
        R.chunk(a, 4),
    "range to array":
      ({ size }) =>
      () =>
        R.range(1, size + 1),
    "lazy pipeline":
      ({ a, test, score, size }) =>
      () =>
        R.pipe(a, R.filter(test), R.map(score), R.take(size / 10)),
  };
}

async function immutable() {
  const { fromJS, getIn, List, OrderedSet, Range, Seq } = await import("immutable");
  // Its collections are built before the clock starts, and its results are left in its own types.
  const on = (work) => (given) => {
    const list = List(given.a);
    return () => work(list, given);
  };
  return {
    dig:
      ({ config, path }) =>
      () =>
        getIn(config, path),
    uniq: ({ a, byValue }) => !byValue && (() => OrderedSet(a)),
    union: ({ a, b, byValue }) => !byValue && (() => OrderedSet(a).union(b)),
    groupBy: on((list, { group }) => list.groupBy(group)),
    tally: on((list, { byValue }) => list.countBy(byValue ? json : identity)),
    sortBy: on((list, { sortKey }) => list.sortBy(sortKey)),
    minBy: on((list, { score }) => list.minBy(score)),
    zip: on((list, { b }) => list.zip(b)),
    flatten: ({ nested, byValue }) => {
      const list = fromJS(nested);
      return !byValue && (() => list.flatten());
    },
    "range to array":
      ({ size }) =>
      () =>
        Range(1, size + 1).toArray(),
    "lazy pipeline":
      ({ a, test, score, size }) =>
      () =>
        Seq(a)
          .filter(test)
          .map(score)
          .take(size / 10)
          .toArray(),
  };
}

async function effect() {
  const { Array: E, Iterable: I, Number: N, Order } = await import("effect");
  // These take quadratic time, which would be minutes on the largest size.
  const small = (work) => (given) => given.size <= 1000 && (() => work(given));
  return {
    uniq: small(({ a }) => E.dedupe(a)),
    difference: small(({ a, b }) => E.difference(a, b)),
    union: small(({ a, b }) => E.union(a, b)),
    groupBy:
      ({ a, group }) =>
      () =>
        E.groupBy(a, group),
    sortBy:
      ({ a, sortKey }) =>
      () =>
        E.sortWith(a, sortKey, typeof a[0] === "string" ? Order.String : Order.Number),
    minBy:
      ({ a, score }) =>
      () =>
        E.min(a, Order.mapInput(Order.Number, score)),
    sum: ({ a }) => typeof a[0] === "number" && (() => N.sumAll(a)),
    zip:
      ({ a, b }) =>
      () =>
        E.zip(a, b),
    eachSlice: small(({ a }) => E.chunksOf(a, 4)),
    "range to array":
      ({ size }) =>
      () =>
        E.range(1, size),
    "lazy pipeline":
      ({ a, test, score, size }) =>
      () =>
        E.fromIterable(I.take(I.map(I.filter(a, test), score), size / 10)),
  };
}

/** What one would write with the built-in methods alone. */
function native() {
  const distinct = (list, byValue) =>
    byValue ? [...new Map(list.map((record) => [json(record), record])).values()] : [...new Set(list)];
  const member = (list, byValue) => {
    const set = new Set(byValue ? list.map(json) : list);
    return byValue ? (record) => set.has(json(record)) : (element) => set.has(element);
  };
  return {
    dig:
      ({ config, path }) =>
      () =>
        path.reduce((node, key) => node?.[key], config),
    valuesAt:
      ({ a, indices }) =>
      () =>
        indices.map((i) => a.at(i)),
    uniq:
      ({ a, byValue }) =>
      () =>
        distinct(a, byValue),
    difference:
      ({ a, b, byValue }) =>
      () => {
        const has = member(b, byValue);
        return a.filter((element) => !has(element));
      },
    intersection:
      ({ a, b, byValue }) =>
      () =>
        distinct(a.filter(member(b, byValue)), byValue),
    union:
      ({ a, b, byValue }) =>
      () =>
        distinct(a.concat(b), byValue),
    groupBy:
      ({ a, group }) =>
      () =>
        a.reduce((groups, element) => {
          const key = group(element);
          if (!groups.get(key)?.push(element)) groups.set(key, [element]);
          return groups;
        }, new Map()),
    tally:
      ({ a, byValue }) =>
      () =>
        (byValue ? a.map(json) : a).reduce((counts, key) => counts.set(key, (counts.get(key) ?? 0) + 1), new Map()),
    sortBy:
      ({ a, sortKey }) =>
      () =>
        a.toSorted(ascending(sortKey)),
    minBy:
      ({ a, score }) =>
      () =>
        a.reduce((least, element) => (score(element) < score(least) ? element : least)),
    sum:
      ({ a, score }) =>
      () =>
        a.reduce((total, element) => total + score(element), 0),
    zip:
      ({ a, b }) =>
      () =>
        a.map((element, i) => [element, b[i]]),
    flatten:
      ({ nested }) =>
      () =>
        nested.flat(Infinity),
    partition:
      ({ a, test }) =>
      () => [a.filter(test), a.filter((element) => !test(element))],
    eachSlice:
      ({ a }) =>
      () =>
        Array.from({ length: Math.ceil(a.length / 4) }, (_, i) => a.slice(i * 4, i * 4 + 4)),
    "range to array":
      ({ size }) =>
      () =>
        Array.from({ length: size }, (_, i) => i + 1),
    "lazy pipeline":
      ({ a, test, score, size }) =>
      () =>
        a
          .filter(test)
          .map(score)
          .slice(0, size / 10),
  };
}

export default {
  title: "Single functions",
  kinds: KINDS,
  warmUp: 15,
  passes: 1,
  sizes: [10, 1000, 20_000],
  contenders: { native, ours, lodash, "es-toolkit": esToolkit, remeda, immutable, effect },
};
