// What released programs did at run time, and no declaration shows.
import { Enumerator, range, RubyArray } from "ruby-collections";
import { inOrderOf, lines, toSentence, unpack } from "ruby-collections/array";
import { AsyncEnumerator } from "ruby-collections/async";
import { expect, test } from "vitest";

const instanceWith = (fields) => Object.assign(new (class Options {})(), fields);

test.for([
  ["lines", { chomp: true }, (options) => lines("a\nb", options), ["a", "b"]],
  ["lines with a separator", { chomp: true }, (options) => lines("a,b", ",", options), ["a", "b"]],
  ["RubyArray.lines", { chomp: true }, (options) => [...RubyArray.lines("a\nb", options)], ["a", "b"]],
  ["range", { excludeEnd: true }, (options) => [...range(1, 3, options)], [1, 2]],
  ["produce", { size: 3 }, (options) => Enumerator.produce(1, options, (n) => n).size, 3],
  ["unpack", { offset: 1 }, (options) => unpack("ab", "a", options).length, 1],
  ["toSentence", { twoWordsConnector: "+" }, (options) => toSentence(["a", "b"], options), "a+b"],
  ["inOrderOf", { filter: false }, (options) => inOrderOf([1, 2], (n) => n, [2], options), [2, 1]],
  ["AsyncEnumerator.lines", { chomp: true }, (options) => AsyncEnumerator.lines("a\n", options).first(), "a"],
  ["a concurrent map", { concurrency: 2 }, (options) => AsyncEnumerator.from([1]).map(String, options).first(), "1"],
])("the options of %s may be an instance of a class", async ([, fields, call, expected]) => {
  expect(await call(instanceWith(fields))).toEqual(expected);
});

test.for([[/,/], [[","]]])("lines does not take the separator %s for options", ([separator]) => {
  expect(() => lines("a,b", separator)).toThrow(/no implicit conversion of \w+ into String/);
});
