// One suite for every runtime, so it uses nothing but the language.

/** The outcome of a full run in which nothing fails. */
export const PASSED = { checks: 24, failures: [] };

const thrown = (call) => {
  try {
    return call();
  } catch (error) {
    return `${error.name}: ${error.message}`;
  }
};

/** Expects the main polyfill to be loaded. `more` adds checks. Returns how many checks ran, and those that failed. */
export function smoke({ digStrict, Enumerator, inspect, range, reversible, RubyArray, RubyHash, RubySet }, more = []) {
  const checks = [
    ...more,
    [
      () => [RubyArray.of([1]).flat(), RubyArray.of(1).splice(0)].map((list) => list instanceof RubyArray),
      "[true, true]",
    ],
    [
      () => {
        class Stack extends RubyArray {}
        const stack = Stack.of(1);
        return [stack.map(String), stack.filter(Boolean), stack.slice(), stack.flat()].every(
          (list) => list instanceof Stack,
        );
      },
      "true",
    ],
    [() => [RubyHash.from({ a: 1 }).freeze().has([1]), RubySet.of(1).freeze().has([1])], "[false, false]"],
    [
      () =>
        RubySet.of([1], [2])
          .union([[2], [3]])
          .isSupersetOf(new Set([[3]])),
      "true",
    ],
    [
      () =>
        [
          [0, 1],
          [0, 1],
        ]
          .tally()
          .fetch([0, 1]),
      "2",
    ],
    [
      () => digStrict({ db: [{ host: 1 }] }, "db", 0, "hots"),
      `KeyError: key not found: "hots" (at db[0].hots). Did you mean "host"?`,
    ],
    [() => RubyArray.of(1).fetch(9), "IndexError: index 9 outside of array bounds: -1...1"],
    [() => RubyArray.of(..."abcd").slice(reversible(range(3, 1))), '["d", "c", "b"]'],
    [
      () =>
        RubyArray.of(3)
          .map((n) => n)
          .concat([4])
          .filter(Boolean)
          .flat()
          .sum(),
      "7",
    ],
    [
      () =>
        range(1, 10)
          .groupBy((n) => [n % 2])
          .transformValues((group) => group.sum()),
      "{[1] => 25, [0] => 30}",
    ],
    [
      () =>
        range(1, 500)
          .map((n) => (n * 7) % 100)
          .uniq()
          .sortBy((n) => -n)
          .first(2),
      "[99, 98]",
    ],
    [() => range("az", "bb").zip(range(0, 1).step(0.1)), '[["az", 0], ["ba", 0.1], ["bb", 0.2]]'],
    [() => range(new Date("2024-03-30"), new Date("2024-04-01")).count(), "3"],
    [
      () =>
        Enumerator.produce(1n, (n) => n * 2n)
          .lazy()
          .drop(64)
          .first(),
      "18446744073709551616",
    ],
    [() => [...RubyArray.of(258, "é").pack("na*")], "[1, 2, 195, 169]"],
    [() => ["a", "b"].eachWithObject(new RubyHash(), (value, hash) => hash.getOrInsert([1], value)), '{[1] => "a"}'],
    [() => new Map([[1, 2]]).freeze().set(3, 4), "FrozenError: can't modify frozen Hash: {1 => 2}"],
    [() => ["b", "a", "b"].tally().constructor === Map, "true"],
    [
      () => [structuredClone(RubyHash.from({ k: 1 })), JSON.parse(JSON.stringify(RubyHash.from({ k: 1 })))],
      '[{"k" => 1}, {"k" => 1}]',
    ],
    [
      () => RubyArray.of(Array.from({ length: 2000 }).reduce((inner) => [inner], 1)).hashCode(),
      "RangeError: nesting exceeds the limit of 1000 levels",
    ],
  ];
  const failures = checks
    .map(([call, expected]) => ({ expected, seen: thrown(() => inspect(call())) }))
    .filter(({ expected, seen }) => seen !== expected);
  return { checks: checks.length, failures };
}

/** Checks for the entries that a script tag does not load. */
export function entryChecks({ equalityTesters }, { range }) {
  return [
    [() => new Set([1, 2]).classify((n) => n % 2), "{1 => Set[1], 0 => Set[2]}"],
    [() => [{ id: 1 }, { id: 2 }].pluck("id").toSentence(), '"1 and 2"'],
    [() => new Map([["a", [7]]]).digStrict("a", -1), "7"],
    [() => equalityTesters[0](range(1, null), range(1, null)), "true"],
  ];
}
