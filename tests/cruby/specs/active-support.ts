import fc from "fast-check";
import { block, mapper, predicate, resolver } from "../blocks.js";
import { enumerating, followed, form, on } from "../forms.js";
import { current } from "../observe.js";
import {
  array,
  bag,
  between,
  count,
  finiteRange,
  hash,
  integer,
  just,
  key,
  listOf,
  mostly,
  oneOf,
  otherHash,
  scalar,
  shortListOf,
  term,
  value,
  word,
} from "../terms.js";
import { SET, setOf } from "./set.js";

const toMap = (entries) => new Map(entries);
const field = just("a", "b", "c");
const blankish = listOf(oneOf(value, just(" ", "\t\n", "\u3000", "\u0085", "\ufeff", "", 0, [], new Map(), false)));
const records = listOf(fc.array(fc.tuple(field, oneOf(integer, scalar)), { maxLength: 3 }).map(toMap));
const fullRecords = listOf(fc.tuple(integer, word).map(([a, b]) => toMap(Object.entries({ a, b }))));
const tree = fc.letrec((tie) => ({
  hash: fc.array(fc.tuple(field, tie("any")), { maxLength: 3 }).map(toMap),
  any: fc.oneof({ maxDepth: 3 }, scalar, tie("hash"), tie("hash"), fc.array(tie("any"), { maxLength: 2 })),
})).hash;
const renamer = just(
  block(1, 'x + "!"', (x) => `${x}!`),
  block(1, '"k"', () => "k"),
);

/** Ruby reads a field with `public_send` or a Symbol's block, and we take its name. */
const byField = field.map((name) => term(`:field_${name}`, () => name));
const connectors = fc
  .subarray(["words", "two_words", "last_word"])
  .map((names) =>
    term(`{ ${names.map((name) => `${name}_connector: "<${name}>"`).join(", ")} }`, () =>
      Object.fromEntries(names.map((name) => [`${name.replace("_w", "W")}Connector`, `<${name}>`])),
    ),
  );

const enumerable = (holding) => ({
  compact_blank: [form(), on(holding(blankish))],
  "exclude?": [form(value)],
  "excluding without": [form(), form(value), form(scalar, shortListOf(value))],
  "index_by index_with": enumerating(form(mapper)),
  index_with: [form(value)],
  "many?": [form(), form(predicate)],
  sole: [form(), on(holding(fc.array(value, { maxLength: 2 })))],
});

const keyed = (holding) => ({
  "pluck pick": [on(holding(records), field), on(holding(records), field, field)],
  "minimum maximum": [on(holding(fullRecords), byField)],
  in_order_of: [on(holding(fullRecords), byField, shortListOf(oneOf(integer, word)))],
});

const blankness = { "blank? present? presence": [form()] };

export const SUPPORT = {
  Array: {
    receivers: array,
    inherited: { ...enumerable((lists) => lists), ...keyed((lists) => lists) },
    methods: {
      ...blankness,
      "compact_blank!": [on(blankish)],
      deep_dup: [form(), followed(form(), ".then { |copy| copy.equal?(r) }", (copy) => copy === current.receiver)],
      "extract!": enumerating(form(predicate)),
      "in_groups in_groups_of": [form(count), form(between(1, 5), scalar), form(between(1, 5), just(false), mapper)],
      to_sentence: [on(shortListOf(oneOf(word, integer, just(null)))), on(shortListOf(word), connectors)],
    },
  },
  Hash: {
    receivers: hash,
    inherited: enumerable(() => hash),
    methods: {
      ...blankness,
      "compact_blank! deep_dup": [form(), on(tree)],
      assert_valid_keys: [on(tree, field, field), on(tree, just(["a", "b", "c"]))],
      "deep_merge deep_merge!": [form(otherHash), on(tree, tree), on(tree, tree, resolver)],
      "deep_transform_keys deep_transform_keys!": [on(tree, renamer)],
      "deep_transform_values deep_transform_values!": [on(tree, mapper)],
      "except! extract!": [form(), form(key, key)],
      "reverse_merge reverse_merge! with_defaults": [form(mostly(tree, hash)), on(tree, tree)],
    },
  },
  Range: { receivers: finiteRange, inherited: enumerable(() => finiteRange), methods: {} },
  Set: { receivers: SET.receivers, inherited: { ...enumerable(setOf), ...keyed(setOf) }, methods: blankness },
  Enumerable: { receivers: bag(array), inherited: { ...enumerable(bag), ...keyed(bag) }, methods: {} },
};
