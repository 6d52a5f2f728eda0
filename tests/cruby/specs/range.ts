import fc from "fast-check";
import { mapper, predicate, searcher } from "../blocks.js";
import { enumerating, form, on, sameHash } from "../forms.js";
import {
  anyRange,
  between,
  finiteRange,
  float,
  integer,
  just,
  mostly,
  oneOf,
  orOpen,
  rangeOf,
  rangeTerm,
  rangeValue,
  sequence,
  stepTerm,
} from "../terms.js";
import { enumerable } from "./enumerable.js";

const number = oneOf(integer, float);
const numeric = rangeOf(orOpen(number));
const stepSize = just(-2, -1, 1, 2, 3, 0.1, 0.25, 0.3, -0.7, 1.5);
const close = rangeOf(orOpen(between(0, 3)));
const anySequence = fc.tuple(rangeOf(number, orOpen(number)), stepSize).map((parts) => stepTerm(...parts));
const bigRange = rangeOf(just(-(2n ** 70n), 5n, 2n ** 64n));
// Which numbers are tried is the search's own business, so only the result counts.
const probe = searcher.map((base) => ({ ...base, block: { ...base.block, unordered: true } }));
const limited = mostly(between(-1, 5), just("x", 1.5));

export const RANGE = {
  receivers: finiteRange,
  inherited: enumerable(() => finiteRange),
  methods: {
    "begin end exclude_end? size count first last min max minmax to_a entries to_set inspect to_s": [on(anyRange)],
    "first last min max": [on(anyRange, limited)],
    "each reverse_each": [...enumerating(form(mapper)), on(anyRange)],
    "cover? === include? member?": [on(anyRange, rangeValue)],
    "cover? overlap? == eql?": [on(anyRange, anyRange), on(close, close), on(numeric, numeric)],
    "overlap? ==": [form(rangeValue)],
    "step %": [
      on(numeric, mostly(stepSize, just(0))),
      on(rangeOf(number), stepSize, mapper),
      form(between(1, 3)),
      form(between(1, 3), mapper),
      on(rangeOf(just("a", "aaa", "b")), just("a")),
    ],
    step: [on(numeric), on(rangeOf(just("a", "e"))), on(rangeOf(just(null), integer), stepSize, mapper)],
    bsearch: [
      on(rangeOf(integer), probe),
      on(rangeOf(float), probe),
      on(rangeOf(integer, just(null)), probe),
      on(rangeOf(just(null), integer), probe),
      on(bigRange, probe),
      on(rangeOf(just("a", "z")), predicate),
    ],
    "sum size minmax": [on(bigRange)],
    hash: [sameHash(anyRange)],
  },
};

export const SEQUENCE = {
  receivers: sequence,
  inherited: enumerable(() => sequence),
  methods: {
    "begin end exclude_end? step size first last inspect": [on(anySequence)],
    "first last": [on(anySequence, limited)],
    each: [form(), form(mapper)],
    "== === eql?": [
      on(
        fc
          .tuple(close, just(1, 2))
          .filter(([{ rb }]) => rb.length < 9)
          .map((parts) => stepTerm(...parts)),
        oneOf(sequence, just(stepTerm(rangeTerm(0, 3, false), 1)), close),
      ),
    ],
    hash: [sameHash(anySequence)],
    "next peek": [form()],
  },
};
