// What only a newer engine can show. It prints the checks that failed, and how many ran.
import { isDeepStrictEqual } from "node:util";
import * as A from "../../dist/array-ext/index.js";
import { compare, Enumerator, range, RubyArray, RubyHash, RubySet } from "../../dist/index.js";

import { Temporal as polyfill } from "../../tests/node_modules/temporal-polyfill/implementation.js";

const failures = [];
let checks = 0;

function check(label, seen, expected) {
  checks++;
  if (!isDeepStrictEqual(seen, expected)) failures.push({ label, seen, expected });
}

function setMethods() {
  // Every order of every subset, since the order of a result depends on both sizes.
  const lists = range(0, 3).flatMap((size) => RubyArray.of(1, 2, 3, NaN).permutation(size).toA());
  const setLike = (list) => ({ size: list.length, has: (n) => list.includes(n), keys: () => list.values() });
  const kinds = [(list) => new Set(list), (list) => new RubySet(list), (list) => new Map(list.zip(list)), setLike];
  const plain = (result) => (result instanceof Set ? [...result] : result);
  for (const name of [
    "union",
    "intersection",
    "difference",
    "symmetricDifference",
    "isSubsetOf",
    "isSupersetOf",
    "isDisjointFrom",
  ]) {
    for (const [ours, other, kind] of lists.product(lists, kinds)) {
      // A Set that starts empty has methods of its own, as one with array elements has.
      const built = ours.reduce((set, element) => set.add(element), A.toSet([]));
      for (const set of [new RubySet(ours), built])
        check(`${ours} ${name} ${other}`, plain(set[name](kind(other))), plain(new Set(ours)[name](kind(other))));
    }
  }
}

function iteratorHelpers() {
  const sources = [
    range(1, 3),
    range(1, 5).step(2),
    range("a", "c"),
    Enumerator.from([1, 2]),
    range(1, 3).lazy().map(String),
    RubyHash.from({ a: 1 }),
  ];
  const iterators = [
    ...sources.map((source) => () => source[Symbol.iterator]()),
    ...["eachSlice", "eachCons", "combination", "permutation", "cycle"].map((name) => () => A[name]([1, 2], 1)),
    ...["reverseEach", "eachIndex", "chain"].map((name) => () => A[name]([1, 2])),
    ...["chunk", "chunkWhile", "sliceWhen", "sliceBefore"].map((name) => () => A[name]([1, 2], () => true)),
  ];
  for (const make of iterators) {
    check(`${make}`, make().drop(0).toArray(), [...make()]);
    check(`${make} can be disposed`, typeof make()[Symbol.dispose], "function");
  }
}

function temporal({ PlainDate, Duration, Instant }) {
  const days = RubyArray.from(["2024-03-01", "2024-01-31", "2024-03-01"], (text) => PlainDate.from(text));
  check("uniq and sort", days.uniq().rbSort().inspect(), "[2024-01-31, 2024-03-01]");
  check("by day", range(...days.minmax()).count(), 31);
  check(
    "by month",
    range(...days.minmax())
      .step(Duration.from("P1M"))
      .toA()
      .inspect(),
    "[2024-01-31, 2024-02-29]",
  );
  check("as keys", RubySet.of(new Instant(1n), new Instant(1n), new Instant(2n)).size, 2);
  for (const [type, text] of [
    ["ZonedDateTime", "2024-01-09T09:00[Europe/Paris]"],
    ["PlainYearMonth", "2024-01"],
    ["Duration", "PT1H"],
  ]) {
    const both = RubyArray.of(globalThis.Temporal[type].from(text), polyfill[type].from(text));
    for (const pair of [both, both.rbReverse()])
      check(`a native ${type} and a polyfill's`, [pair.uniq().size, compare(...pair)], [1, 0]);
  }
}

setMethods();
iteratorHelpers();
if (globalThis.Temporal) temporal(globalThis.Temporal);
console.log(JSON.stringify({ checks, temporal: "Temporal" in globalThis, failures: failures.slice(0, 5) }));
