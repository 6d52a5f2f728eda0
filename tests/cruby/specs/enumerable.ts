import fc from "fast-check";
import { Enumerator } from "ruby-collections";
import {
  block,
  chunker,
  combiner,
  comparator,
  mapper,
  neighbours,
  pairer,
  predicate,
  rank,
  sortKey,
} from "../blocks.js";
import { enumerating, form, on, followed } from "../forms.js";
import {
  array,
  between,
  count,
  finiteRange,
  float,
  integer,
  just,
  listOf,
  mostly,
  numbers,
  oneOf,
  otherArray,
  pairs,
  pattern,
  scalar,
  shortListOf,
  sortable,
  term,
  value,
  word,
} from "../terms.js";

const ifNone = just(term("-> { 42 }", () => () => 42));
const operator = just(
  term(":+", () => "+"),
  term(":*", () => "*"),
);
const counts = fc
  .array(fc.tuple(word, mostly(between(0, 5), just("a", null, 0.5))), { maxLength: 3 })
  .map((entries) => new Map(entries));
const zippable = oneOf(otherArray, finiteRange, just(term("(1..)", () => Enumerator.produce(1, (n) => n + 1))));
const small = shortListOf(oneOf(between(-3, 3), float));

/**
 * Enumerable's methods, which every class is compared on.
 *
 * @param holding Makes a receiver of the class from a generator of elements, for methods that need a certain kind.
 */
export const enumerable = (holding) => ({
  "all? any? none? one?": [form(), form(predicate), form(pattern)],
  "select filter find_all reject partition take_while drop_while": enumerating(form(predicate)),
  "find detect": enumerating(form(predicate)),
  detect: [form(ifNone, predicate)],
  find_index: [form(value), ...enumerating(form(predicate))],
  "map collect flat_map collect_concat filter_map group_by each_entry reverse_each": enumerating(form(mapper)),
  each_with_index: [form(combiner), form(), followed(form(mapper), ".map", (pairs, block) => pairs.map(block))],
  each_with_object: [form(value, combiner), form(value)],
  "each_slice each_cons": enumerating(form(count, mapper)),
  cycle: [form(), ...enumerating(form(mostly(between(-1, 3), just("x", 1.5)), mapper))],
  chain: [form(), form(array), form(array, finiteRange)],
  chunk: [form(chunker), followed(form(mapper), ".each", (enumerator, block) => enumerator.each(block))],
  "chunk_while slice_when": [form(neighbours)],
  "slice_before slice_after": [form(predicate), form(pattern.filter((given) => given != null))],
  "compact to_a entries lazy": [form()],
  count: [form(), form(value), form(predicate)],
  first: [form(), form(count)],
  "take drop": [form(count)],
  "grep grep_v": [form(pattern), form(pattern, mapper)],
  "include? member?": [form(value)],
  "inject reduce": [
    form(combiner),
    form(value, combiner),
    on(holding(small), operator),
    on(holding(small), integer, operator),
    on(holding(shortListOf(word)), just(term(":+", () => "+"))),
    on(holding(shortListOf(scalar)), just(term(":+", () => "+"))),
  ],
  sum: [
    form(),
    form(integer, rank),
    on(holding(numbers)),
    on(holding(numbers), float),
    on(holding(listOf(word)), word),
    on(holding(listOf(shortListOf(integer))), just([])),
    on(holding(listOf(oneOf(integer, just(2n ** 70n))))),
  ],
  "sort minmax": [form(), on(holding(sortable)), on(holding(listOf(integer)), comparator)],
  "min max": [
    form(),
    on(holding(sortable)),
    on(holding(sortable), count),
    on(holding(listOf(integer)), comparator),
    on(holding(listOf(integer)), count, comparator),
  ],
  "sort_by min_by max_by minmax_by": [
    ...enumerating(form(sortKey)),
    on(holding(sortable), just(block(1, "x", (x) => x))),
  ],
  "min_by max_by minmax_by": [form(mapper)],
  "min_by max_by": enumerating(form(count, sortKey)),
  tally: [form(), on(holding(listOf(word)), counts)],
  to_h: [form(), on(holding(pairs)), form(pairer)],
  "to_set uniq": [form(), form(mapper)],
  zip: [form(), form(zippable), form(zippable, zippable), form(zippable, mapper)],
});
