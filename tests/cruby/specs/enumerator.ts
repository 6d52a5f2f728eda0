import { Enumerator, range, RubyArray, StopIteration } from "ruby-collections";
import { block, combiner, mapper, predicate, rank } from "../blocks.js";
import { form, on, followed } from "../forms.js";
import { attempt, current, weight } from "../observe.js";
import { array, bag, between, calling, integer, just, mostly, oneOf, shortListOf, term, value } from "../terms.js";
import { enumerable } from "./enumerable.js";

const each = (elements) => calling(elements, ".each", (list) => list.each());
const lazy = (elements) => calling(elements, ".lazy", (list) => list.lazy());
const short = shortListOf(integer);
const offset = mostly(between(-2, 3), just(null, "x", 1.5));

const chooser = just(
  block(2, "weight(y).even? && weight(x).abs + 1", (x, y) => weight(y) % 2 === 0 && Math.abs(weight(x)) + 1),
);

// Their methods use what the block returns.
const deferred = oneOf(
  each(array),
  calling(array, ".map", (list) => list.map()),
  calling(array, ".select", (list) => list.select()),
  calling(array, ".reject", (list) => list.reject()),
  calling(array, ".group_by", (list) => list.groupBy()),
  calling(array, ".each_slice(2)", (list) => list.eachSlice(2)),
);

const built = oneOf(
  calling(short, ".each.chain([1])", (list) => list.each().chain(RubyArray.of(1))),
  calling(short, ".then { Enumerator.product(it, 1..2) }", (list) => Enumerator.product(list, range(1, 2))),
  calling(short, ".each.with_index(1)", (list) => list.each().withIndex(1)),
  calling(short, ".find_index", (list) => list.rbFindIndex()),
  calling(short, ".combination(2)", (list) => list.combination(2)),
);

const generated = oneOf(
  calling(integer, ".then { Enumerator.produce(it) { |n| n > 4 ? raise(StopIteration) : n + 2 } }", (start) =>
    Enumerator.produce(start, (n) => {
      if (n > 4) throw new StopIteration();
      return n + 2;
    }),
  ),
  calling(
    short,
    ".then { |list| Enumerator.new { |y| list.each { y << it } } }",
    (list) => new Enumerator(() => list.values()),
  ),
);

const endless = just(term("(1..).lazy", () => range(1, null).lazy()));
const pipeline = oneOf(
  lazy(short),
  calling(lazy(short), ".map { it }.take(2).zip([1]).with_index", (source) =>
    source
      .map((n) => n)
      .take(2)
      .zip([1])
      .withIndex(),
  ),
  calling(lazy(short), ".grep(1..2).drop(1).each_slice(2)", (source) => source.grep(range(1, 2)).drop(1).eachSlice(2)),
);

const afterwards = followed(
  form(),
  "; [attempt { r.next }, attempt { r.peek }, attempt { r.next }, attempt { r.rewind.next }]",
  () => {
    const { receiver } = current;
    return [
      attempt(() => receiver.next()),
      attempt(() => receiver.peek()),
      attempt(() => receiver.next()),
      attempt(() => receiver.rewind().next()),
    ];
  },
);

export const ENUMERABLE = { receivers: bag(array), inherited: {}, methods: enumerable(bag) };

export const ENUMERATOR = {
  receivers: each(array),
  inherited: enumerable(each),
  methods: {
    // A mapper may return 0, which `select` judges by JavaScript's truthiness.
    each: [
      on(deferred),
      on(deferred, predicate),
      on(
        deferred.filter(({ rb }) => !/\.(select|reject)$/.test(rb)),
        mapper,
      ),
    ],
    "with_index each_with_index": [on(deferred, chooser), form()],
    with_index: [
      on(deferred, offset, chooser),
      form(offset),
      followed(on(deferred, predicate), ".each", (pairs, block) => pairs.each(block)),
    ],
    "with_object each_with_object": [on(deferred, value, chooser), form(value)],
    "+": [form(array)],
    "size to_a": [on(oneOf(built, generated))],
    inspect: [on(oneOf(deferred, built))],
    "next peek rewind": [
      on(
        oneOf(
          each(short),
          built.filter(({ rb }) => !/chain|product/.test(rb)),
          generated,
        ),
      ),
      { ...afterwards, receiver: oneOf(each(short), generated) },
    ],
  },
};

export const LAZY = {
  receivers: lazy(array),
  inherited: enumerable(lazy),
  methods: {
    "force eager size inspect": [on(pipeline)],
    with_index: [form(), form(integer), form(just(null)), form(integer, combiner)],
    "map flat_map": [on(endless, rank)],
    "take_while drop_while": [on(endless, just(block(1, "x < 5", (x) => x < 5)))],
    "take drop each_slice each_cons first": [on(endless, between(0, 3))],
    "compact uniq with_index zip": [on(endless)],
    flat_map: [
      form(
        just(
          block(1, "(1..2).lazy", () => range(1, 2).lazy()),
          block(1, "1..2", () => range(1, 2)),
        ),
      ),
    ],
  },
};
