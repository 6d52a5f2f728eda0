import { block, comparator, mapper, predicate, searcher, sortKey } from "../blocks.js";
import { enumerating, followed, form, on, sameHash } from "../forms.js";
import {
  array,
  between,
  count,
  index,
  indexRange,
  indexSequence,
  integer,
  just,
  listOf,
  mostly,
  oneOf,
  otherArray,
  pairs,
  rows,
  scalar,
  shortListOf,
  sortable,
  sorted,
  term,
  value,
  word,
  wrong,
} from "../terms.js";
import { enumerable } from "./enumerable.js";

const selector = mostly(oneOf(index, indexRange), indexSequence);
const short = shortListOf(value);
const step = oneOf(between(-2, 2), between(-2, 2), word);
const orNil = (arbitrary) => mostly(arbitrary, just(null));
const alike = oneOf(listOf(integer), shortListOf(shortListOf(scalar)));

export const ARRAY = {
  receivers: array,
  inherited: enumerable((elements) => elements),
  methods: {
    fetch: [form(index), form(index, value), form(index, mapper), form(index, value, mapper)],
    fetch_values: [form(), form(index, index), form(index, index, mapper)],
    values_at: [form(), form(selector), form(selector, selector, selector)],
    "[] slice slice!": [form(index), form(index, index), form(indexRange), form(indexSequence), form()],
    "[]=": [form(selector, value), form(index, index, value), form(index)],
    at: [form(between(-8, 8))],
    dig: [form(index), form(step, step), form(step, step, step), form()],
    "last pop shift": [form(), form(count)],
    "empty? size length dup freeze frozen? clear reverse reverse! compact! inspect to_s": [form()],
    "assoc rassoc": [on(pairs, scalar)],
    "append push prepend unshift": [form(), form(value, value)],
    "<<": [form(value)],
    insert: [form(index), form(index, value, value)],
    "concat union difference intersection": [form(), form(otherArray), form(otherArray, otherArray), on(alike, alike)],
    "+ - & | intersect? replace <=> == eql?": [
      form(otherArray),
      on(alike, alike),
      on(shortListOf(just(0, 1)), shortListOf(just(0, 1))),
    ],
    "*": [form(count), form(word)],
    fill: [
      form(),
      form(value),
      form(value, orNil(selector)),
      form(value, orNil(index), orNil(index)),
      form(mapper),
      form(selector, mapper),
      form(index, orNil(index), mapper),
    ],
    delete: [form(value), form(scalar, mapper)],
    delete_at: [form(index)],
    "delete_if keep_if select! filter! reject! rfind": enumerating(form(predicate)),
    rfind: [form(just(term("-> { 42 }", () => () => 42)), predicate)],
    "index rindex": [form(value), ...enumerating(form(predicate))],
    "each each_index map! collect!": enumerating(form(mapper)),
    "bsearch bsearch_index": enumerating(on(sorted, searcher)),
    "flatten flatten!": [form(), form(orNil(count))],
    join: [form(), form(mostly(word, wrong))],
    transpose: [on(rows)],
    "rotate rotate!": [form(), form(index)],
    "sort!": [form(), on(sortable), on(listOf(integer), comparator)],
    "sort_by!": [...enumerating(form(sortKey)), on(sortable, just(block(1, "x", (x) => x)))],
    "uniq!": [form(), form(mapper)],
    product: [on(short), on(short, mostly(short, wrong)), on(short, short, short), on(short, short, mapper)],
    "combination permutation repeated_combination repeated_permutation": enumerating(
      on(short, mostly(between(-1, 4), just("x", 1.5)), mapper),
    ),
    permutation: enumerating(on(short, mapper)),
    // Random, so only the draws that have one possible answer. array-ext's random.test.ts checks the distribution.
    sample: [on(listOf(just(7))), on(listOf(just(7)), mostly(between(-1, 5), just("x", 1.5)))],
    "shuffle shuffle!": [on(listOf(just(7)))],
    // pack.test.ts fuzzes the templates.
    pack: [followed(on(shortListOf(integer), just("C*", "s>2", "w")), ".bytes", (bytes) => [...bytes])],
    hash: [sameHash(array)],
  },
};
