import fc from "fast-check";
import { RubySet } from "ruby-collections";
import { block, mapper, predicate } from "../blocks.js";
import { enumerating, followed, form, on, sameHash } from "../forms.js";
import { weight } from "../observe.js";
import {
  array,
  between,
  finiteRange,
  integer,
  just,
  listOf,
  literal,
  mostly,
  oneOf,
  shortListOf,
  term,
  value,
  word,
} from "../terms.js";
import { enumerable } from "./enumerable.js";

/** A native Set keeps identity, so only one of primitives stands for Ruby's. */
export const setOf = (lists) =>
  lists.map(literal).map((list) => ({
    ...term(`Set.new(${list.rb})`, (classes) => new (classes ? RubySet : Set)(list.js(classes))),
    classesOnly: list.js(false).some((element) => element == null || typeof element === "object"),
  }));

const set = setOf(oneOf(listOf(value), listOf(integer), listOf(word)));
const tiny = oneOf(setOf(shortListOf(between(0, 2))), setOf(shortListOf(just([0], [1], 1))));
const nested = setOf(shortListOf(oneOf(integer, tiny, setOf(shortListOf(tiny)))));
const other = mostly(oneOf(set, tiny, array, finiteRange), just(1, undefined));
const close = just(
  block(2, "(weight(x) - weight(y)).abs == 1", (x, y) => Math.abs(weight(x) - weight(y)) === 1, { unordered: true }),
  block(2, "weight(x) < weight(y)", (x, y) => weight(x) < weight(y), { unordered: true }),
).map((given) => ({ ...given, js: (classes) => (x, y) => given.js(classes)(x, y) }));

export const SET = {
  receivers: set,
  inherited: enumerable(setOf),
  methods: {
    "add << add? delete delete? ===": [form(value), on(tiny, just(0, 1, [0]))],
    "size length empty? clear dup freeze frozen? inspect to_s reset compare_by_identity?": [form()],
    compare_by_identity: [followed(form(), ".add([1]).add([1]).size", (receiver) => receiver.add([1]).add([1]).size)],
    "& intersection | + union - difference ^ intersect? disjoint? subtract replace": [form(other), on(tiny, tiny)],
    "< <= > >= <=> == eql? subset? superset? proper_subset? proper_superset?": [form(other), on(tiny, tiny)],
    merge: [form(), form(other), form(set, array)],
    "each classify divide map! collect!": enumerating(form(mapper)),
    divide: [on(setOf(shortListOf(integer)), close)],
    "delete_if keep_if select! filter! reject!": enumerating(form(predicate)),
    "flatten flatten!": [form(), on(nested)],
    join: [on(setOf(listOf(fc.oneof(integer, word, shortListOf(word)))), just(",", undefined))],
    hash: [sameHash(set)],
  },
};
