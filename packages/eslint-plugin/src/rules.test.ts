import { fileURLToPath } from "node:url";
import { RuleTester } from "@typescript-eslint/rule-tester";
import { afterAll, describe, it } from "vitest";
import { rules } from "./index.js";

Object.assign(RuleTester, { afterAll, describe, it });

const folder = fileURLToPath(new URL("../test", import.meta.url));
const tester = new RuleTester({
  languageOptions: {
    parserOptions: { tsconfigRootDir: folder, project: "tsconfig.json", disallowAutomaticSingleRunInference: true },
  },
});

const PRELUDE = `import { collate, compare, defineValue, desc, equal, nilFirst, nilLast, range, RubyArray, RubyHash } from "ruby-collections";
import * as A from "ruby-collections/array";
import { select as pick } from "ruby-collections/hash";
declare const numbers: RubyArray<number>, words: RubyArray<string>, plain: number[], loose: any;
declare const pairs: RubyArray<[string, number]>, hash: RubyHash<string, number>;
declare const rows: RubyArray<{ text: string; note?: string; owner?: object; size: 1 | 2; ok: boolean }>;
declare class Version { compareTo(other: Version): number }
import { AsyncEnumerator } from "ruby-collections/async";
declare class Half { equals(other: unknown): boolean }
declare class Whole extends Half { hashCode(): number }
declare class Cents { compareTo(other: Cents): number; valueOf(): number }
`;

const filename = "user.ts";
const POLYFILL = { "ruby-collections": { polyfill: true } };

/**
 * Each case is a line of one file, since TypeScript takes a while over each file.
 *
 * @param invalid Each is `[code, message, what each suggestion makes of the code]`.
 * @param native Is valid, unless the polyfill setting is on.
 */
function check(name, { valid, invalid, native = [] }) {
  const failing = (cases, settings = {}) => {
    const fileWith = (at = -1, line = "") => PRELUDE + cases.map(([code], i) => (i === at ? line : code)).join("\n");
    const errors = cases.map(([, messageId, ...fixed], i) => ({
      messageId,
      line: PRELUDE.split("\n").length + i,
      suggestions: fixed.map((line, n) => ({
        messageId: SUGGESTIONS[name]?.[n] ?? "write",
        output: fileWith(i, line),
      })),
    }));
    return cases.length > 0
      ? [{ name: `with ${JSON.stringify(settings)}`, filename, settings, code: fileWith(), errors }]
      : [];
  };
  tester.run(name, rules[name], {
    valid: [{ name: "good code", filename, code: PRELUDE + [...valid, ...native.map(([code]) => code)].join("\n") }],
    invalid: [...failing(invalid), ...failing(native, POLYFILL)],
  });
}

const SUGGESTIONS = { "no-falsy-predicate": ["ruby", "javascript"], "no-number-key": ["pairs", "quote"] };

check("no-native-lookalike", {
  valid: [
    "words.sort(); numbers.sort((a, b) => a - b); numbers.rbSort(); loose.sort(); RubyArray.of(loose).sort();",
    'numbers.join(","); numbers.slice(1, 2); numbers.slice(0, 0); String(numbers.concat([1])); numbers.includes(1);',
    "if (numbers.findIndex((n) => n > 1) >= 0 || numbers.indexOf(1) === -1);",
    "{ const at = numbers.indexOf(1); if (at !== -1 && at) numbers.at(at); }",
    "(numbers as RubyArray<number> | undefined)?.indexOf(1) ?? 0;",
    'if (hash.delete("a") || hash.delete("b")) hash.delete("c"); (hash as typeof hash | undefined)?.delete("a") ?? 9;',
    'loose.delete("a") ?? 9; numbers.delete(1) ?? 9;',
  ],
  invalid: [
    ["String(numbers.sort());", "sort", "String(numbers.rbSort());"],
    ["void numbers.sort();", "sort", "void numbers.sortBang();"],
    ["void (() => numbers.sort());", "sort"],
    ["pairs.sort();", "sort", "pairs.sortBang();"],
    ["void numbers.toSorted();", "sort", "void numbers.rbSort();"],
    ["words.map((word) => word).join();", "join", "words.map((word) => word).rbJoin();"],
    ["numbers.findIndex((n) => n > 1) ?? 0;", "index", "numbers.rbFindIndex((n) => n > 1) ?? 0;"],
    ["numbers.indexOf(1) === undefined;", "index", "numbers.rbFindIndex(1) === undefined;"],
    [
      "{ const at = numbers.findIndex((n) => n > 1); if (at) void at; }",
      "index",
      "{ const at = numbers.rbFindIndex((n) => n > 1); if ((at != null)) void at; }",
    ],
    ['hash.delete("z") ?? 9;', "delete", 'hash.rbDelete("z") ?? 9;'],
    ['{ const gone = hash.delete("z"); void (gone === undefined); }', "delete"],
    ["numbers.slice(2, 2);", "slice", "numbers.rbSlice(2, 2);"],
    ["numbers.concat([1]);", "concat", "numbers.rbConcat([1]);"],
    ['pairs.includes(["a", 1]);', "identity", 'pairs.include(["a", 1]);'],
  ],
  native: [
    ["void plain.sort();", "sort", "void plain.sortBang();"],
    ["plain.join();", "join", "plain.rbJoin();"],
  ],
});

const falsy = (before, result, after, ruby = `${result} != null`) => [
  before + result + after,
  "falsy",
  before + ruby + after,
  `${before}Boolean(${result})${after}`,
];

check("no-falsy-predicate", {
  valid: [
    "rows.select((row) => row.owner); rows.select((row) => row.size); rows.reject((row) => row.ok);",
    "rows.filterMap((row) => row.text); rows.sortBy((row) => row.text); rows.select(() => loose);",
    'numbers.all(Number); words.any(String); words.count(""); numbers.filter(Boolean); words.select((word) => /a/.exec(word));',
    "numbers.detect(() => 0, (n) => n > 1); numbers.map().withIndex((n, i) => i % 2);",
    "({ select: (test: () => number) => test }).select(() => 0);",
  ],
  invalid: [
    falsy("rows.reject((row) => ", "row.text", ");"),
    falsy("rows.filter((row) => ", "row.note", ");"),
    falsy("A.count(plain, (n) => ", "n % 3", ");", "(n % 3) != null"),
    falsy("pick({ a: 1 }, ([, n]) => ", "n", ");"),
    falsy("hash.any(([key]) => { return ", "key.length", "; });"),
    falsy("numbers.select().withIndex((n, i) => ", "i % 2", ");", "(i % 2) != null"),
    falsy("rows.find((row) => ", "row.ok && row.text", ");", "(row.ok && row.text) !== false"),
    falsy("rows.find((row) => ", "row.ok && row.note", ");", "((row.ok && row.note) ?? false) !== false"),
    [
      "numbers.select(Math.sign);",
      "falsy",
      "numbers.select((value) => Math.sign(value) != null);",
      "numbers.select((value) => Boolean(Math.sign(value)));",
    ],
  ],
  native: [falsy("plain.filter((n) => ", "n", ");")],
});

const bracketed = (code, messageId) => [code.replace(/[«»]/g, ""), messageId, code.replace("«", "[").replace("»", "]")];

check("no-split-entry", {
  valid: [
    "pairs.map(([word, n], i) => word + n + i); pairs.map((_, i) => i); pairs.map((pair, n) => `${n}: ${pair}`);",
    "pairs.map((x, n) => x[1] + n); pairs.map((x, n) => [...x, n]); pairs.map((x, n) => x.join() + n);",
    "{ const points = pairs; points.map((point, n) => ({ point, n })); }",
    "numbers.map((a, b) => a + b); pairs.reduce((total, [, n]) => total + n, 0); pairs.rbSort((a, b) => a[1] - b[1]);",
    "hash.select(([k, v]) => k.length > v); hash.eachWithIndex((entry, i) => i); hash.forEach((value, key) => key);",
    "hash.inject(0, (total, [, n]) => total + n); hash.merge(hash, (key, a, b) => a + b); RubyHash.groupBy(pairs, (a, b) => b);",
  ],
  invalid: [
    bracketed("pairs.map((«word, n») => n);", "index"),
    bracketed("words.zip(numbers).filter((«word, n») => word.length > n);", "index"),
    bracketed("pairs.reduce((total, «word, n») => total + n, 0);", "index"),
    bracketed("hash.select((«k, v») => v > 1);", "entry"),
    bracketed("hash.map((«k, v») => v);", "entry"),
    bracketed("hash.eachWithIndex((«k, v», i) => i);", "entry"),
    bracketed("hash.inject(0, (total, «k, v») => total + v);", "entry"),
    bracketed("pairs.sortBy((«word, n») => n);", "entry"),
    bracketed("A.sum(hash, («k, v») => v);", "entry"),
    bracketed("pick({ a: 1 }, («k, v») => v > 1);", "entry"),
    ["hash.each((k: string, v: number) => v);", "entry", "hash.each(([k, v]) => v);"],
    ["hash.forEach((key, value) => key);", "swapped", "hash.forEach((value, key) => key);"],
  ],
  native: [bracketed("[...pairs].map((«word, n») => n);", "index")],
});

check("no-collection-operator", {
  valid: [
    "numbers === numbers; numbers.reverse() === numbers; numbers.each(String) === numbers; numbers.first() === 1;",
    "numbers.slice(range(1, 2)) === undefined; numbers.take(1).size < 2; new Date() < new Date(); new Cents() < new Cents();",
  ],
  invalid: [
    ["numbers.take(1) === numbers;", "identity", "numbers.take(1).equals(numbers);"],
    ["numbers !== [1];", "identity", "!numbers.equals([1]);"],
    ["hash === new RubyHash();", "identity", "hash.equals(new RubyHash());"],
    ["A.uniq(plain) == plain;", "identity", "equal(A.uniq(plain), plain);"],
    ["new Version() > new Version();", "order", "new Version().compareTo(new Version()) > 0;"],
    ["numbers <= [1];", "order", "(compare(numbers, [1]) ?? NaN) <= 0;"],
  ],
  native: [
    ["plain === [1];", "identity", "equal(plain, [1]);"],
    ["plain < [1];", "order", "(compare(plain, [1]) ?? NaN) < 0;"],
  ],
});

check("no-number-key", {
  valid: [
    'RubyHash.from({ "1": "x", a: 2 }); RubyHash.from([[1, "x"]]); Array.from({ 0: "x", length: 1 }); RubyArray.from({ 0: "x", length: 1 });',
  ],
  invalid: [
    [
      'RubyHash.from({ 1: "x", a: "y" });',
      "number",
      'RubyHash.from([[1, "x"], ["a", "y"]]);',
      'RubyHash.from({ "1": "x", a: "y" });',
    ],
  ],
});

check("no-async-each", {
  valid: [
    "numbers.each(String); numbers.map(async (n) => n); void AsyncEnumerator.from(numbers).each(async (n) => n);",
    "void Promise.all(numbers.map().eachWithIndex(async (n) => n));",
  ],
  invalid: [
    ["numbers.each(async (n) => n);", "async"],
    ["numbers.eachSlice(2, (slice) => Promise.resolve(slice));", "async"],
    ["A.each(plain, async (n) => n);", "async"],
  ],
});

check("no-equals-without-hash-code", {
  valid: [
    "RubyArray.of(new Half()).uniq(String); RubyArray.of(new Whole()).tally(); new Set([new Half()]);",
    "new RubyHash<string, Half>(); new RubyHash<Half, number>().compareByIdentity();",
  ],
  invalid: [
    ["RubyArray.of(new Half()).uniq();", "identity"],
    ["numbers.groupBy(() => new Half());", "identity"],
    ["new RubyHash<Half, number>();", "identity"],
  ],
});

const placed = (before, key, after) => [before + key + after, "nil", `${before}nilLast(${key})${after}`];

const UPDATE =
  'import { updateIn } from "ruby-collections"; declare const state: { xs: string[]; at: { ys: RubyArray<string> } };';
const updating = (key, block) => `updateIn(state, ["${key}"], ${block});`;

check("no-native-lookalike", {
  valid: [
    UPDATE,
    updating("xs", '(xs) => A.insert([...xs], 0, "b")') + updating("xs", '(xs) => xs.concat("b").sort()'),
    updating("xs", '(xs) => A.concat(["a"], xs)') + updating("xs", "(xs) => A.sort(xs)"),
    updating("xs", '(xs) => ((xs = [...xs]), A.append(xs, "b"))') + updating("xs", "(xs) => words.rbConcat(xs)"),
  ],
  invalid: [
    [UPDATE + updating("xs", '(xs) => A.insert(xs, 0, "b")'), "change"],
    [updating("xs", '(xs) => A.append(xs, "b")'), "change"],
    [updating("xs", '(xs = []) => A.concat(xs, ["b"])'), "change"],
    [updating("xs", "(xs) => A.sortBang(xs ?? [])"), "change"],
    [updating("xs", '(xs) => (xs.push("b"), xs)'), "change"],
    [updating("at", '(at) => ({ ys: at.ys.prepend("b") })'), "change"],
    [updating("at", "({ ys }) => ({ ys: ys.deleteIf(Boolean) })"), "change"],
  ],
});

check("no-unordered-key", {
  valid: [
    "numbers.rbSort(); pairs.max(2); A.sort(plain); rows.rbSort((a, b) => a.size - b.size); range(1, 2).max(); loose.min();",
    "RubyArray.of(new Version()).minmax(); A.max([new Date()]); Math.max(...plain); [range(1, 2)].sort();",
  ],
  invalid: [
    ["RubyArray.of(range(3, 4), range(1, 2)).rbSort();", "elements"],
    ["A.max([range(3, 4)], 2);", "elements"],
    ["rows.lazy().min();", "elements"],
    ["rows.sortBang();", "elements"],
    ["numbers.sortBy((n) => range(1, n));", "object"],
  ],
});

check("no-unordered-key", {
  valid: [
    "rows.sortBy((row) => [row.ok, desc(row.text), nilLast(row.note), nilFirst(desc(row.note))]); rows.maxBy((row) => row.size);",
    "rows.sortBy(() => new Date()); rows.sortBy(() => new Version()); rows.sortBy(() => 1n); rows.minBy((row) => row.owner!);",
    "rows.sortBy(() => loose); rows.sortBy(() => [loose]); rows.sortBy(() => 0 as unknown); loose.sortBy(() => null);",
    "void (<T, K extends keyof T>(all: RubyArray<T>, key: K) => all.sortBy((each) => [each[key], desc(each[key])]));",
    "void (<T extends { id: number } | null>(all: RubyArray<T>) => all.sortBy((each) => each).sortBy(desc));",
    'words.sortBy(desc); words.sortBy(nilLast); rows.sortBy((row) => row.text as string & { brand: "id" }); rows.groupBy((row) => row.note);',
    "class Money { cents = 1 } defineValue(Money, { compare: (a, b) => a.cents - b.cents }); rows.sortBy(() => new Money());",
    "void AsyncEnumerator.from(rows).sortBy(async (row) => row.text); rows.sortBy((row) => row.note ?? '');",
  ],
  invalid: [
    placed("rows.sortBy((row) => ", "row.note", ");"),
    placed("A.minBy(rows, 2, (row) => [row.ok, ", "row.note?.length", "]);"),
    placed("rows.maxBy((row) => { return ", "collate(row.note)", "; });"),
    placed("rows.sortByBang((row) => [", "desc(row.note)", "] as const);"),
    ["rows.sortBy((row) => { if (row.ok) return 1; return row.note?.length; });", "nil"],
    ["rows.sortBy((row) => plain.map(() => row.note));", "nil"],
    ["{ const noteOf = (row: { note?: string }) => row.note; rows.minmaxBy(noteOf); }", "nil"],
    ["void AsyncEnumerator.from(rows).sortBy(async (row) => row.note);", "nil"],
    ["rows.sortBy((row) => row);", "object"],
    ["rows.sortBy((row) => [1, nilLast(desc({ text: row.text }))]);", "object"],
    ["rows.sortBy(() => new Whole());", "object"],
    ["rows.sortBy(() => hash);", "object"],
  ],
});

check("no-unread-chain", {
  valid: [
    "await AsyncEnumerator.from(rows).each(String); await AsyncEnumerator.from(rows).map(String).toA();",
    "numbers.lazy().each(String); numbers.lazy().eachSlice(2, loose); numbers.lazy().rewind(); numbers.lazy().first();",
    "numbers.map(String); loose.lazy().map(String); void numbers.lazy().map(String); String(numbers.lazy().map(String));",
    "void (() => numbers.lazy().map(String)); await AsyncEnumerator.from(rows).eachSlice(2, String, { within: 1 });",
    "void (<S extends RubyArray<number>>(all: S) => { all.select(Boolean); });",
  ],
  invalid: [
    [
      "await AsyncEnumerator.from(rows).map(String, { concurrency: 2 });",
      "unread",
      "await AsyncEnumerator.from(rows).each(String, { concurrency: 2 });",
    ],
    ["numbers.lazy().collect(String);", "unread", "numbers.lazy().each(String);"],
    ["AsyncEnumerator.from(rows).map(String);", "unread"],
    ["numbers.lazy().map(String).take(2);", "unread"],
    ["numbers.lazy().eachSlice(2);", "unread"],
    ["plain.forEach(() => numbers.lazy().select(Boolean));", "unread"],
  ],
});
