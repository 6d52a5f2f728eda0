import fc from "fast-check";
import { mapper, predicate, resolver } from "../blocks.js";
import { enumerating, form, on, sameHash, followed } from "../forms.js";
import { between, count, hash, just, key, oneOf, otherHash, plainHash, term, value, word } from "../terms.js";
import { enumerable } from "./enumerable.js";

const tiny = fc.array(fc.tuple(just("a", "b"), just(1, [1])), { maxLength: 2 }).map((entries) => new Map(entries));
const step = oneOf(between(-2, 2), word);
const renames = fc.array(fc.tuple(word, word), { maxLength: 4 }).map((entries) => new Map(entries));

export const HASH = {
  receivers: hash,
  inherited: enumerable(() => hash),
  methods: {
    "[] key? has_key? include? member? assoc delete": [form(key)],
    "key value? has_value? rassoc": [form(value)],
    fetch: [form(key), form(key, value), form(key, mapper)],
    "fetch_values values_at slice except": [form(), form(key, key)],
    "fetch_values delete": [form(key, mapper)],
    dig: [form(key), form(word, step), form(word, step, step)],
    "[]= store": [form(key, value)],
    "keys values size length empty? clear shift invert compact! dup freeze frozen? rehash inspect to_s": [form()],
    "default default_proc compare_by_identity?": [form()],
    compare_by_identity: [
      form(),
      followed(form(), ".tap { it[[1]] = 1; it[[1]] = 2 }.select { true }", (h) =>
        h
          .set([1], 1)
          .set([1], 2)
          .select(() => true),
      ),
    ],
    "default=": [form(value)],
    "default_proc=": [
      form(
        just(
          null,
          1,
          term("proc { 1 }", () => () => 1),
        ),
      ),
    ],
    "== eql? < <= > >=": [form(otherHash), on(tiny, tiny)],
    "each each_pair each_key each_value transform_values transform_values! transform_keys transform_keys!": enumerating(
      form(mapper),
    ),
    "transform_keys transform_keys!": [form(renames), form(renames, mapper), form(just(1, undefined))],
    "delete_if keep_if select! filter! reject!": enumerating(form(predicate)),
    "merge merge! update": [form(), form(otherHash), form(otherHash, otherHash), form(otherHash, resolver)],
    replace: [form(otherHash), form(hash)],
    flatten: [form(), form(count)],
    to_proc: [followed(form(), '.call("a")', (lookUp) => lookUp("a"))],
    hash: [sameHash(plainHash)],
  },
};
