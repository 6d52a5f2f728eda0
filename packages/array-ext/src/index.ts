/**
 * Ruby's Array and Enumerable methods as tree-shakeable functions over any array or iterable.
 * Also at `ruby-collections/array`.
 *
 * @module array-ext
 */
export {
  ArgumentError,
  compare as compareTo,
  collate,
  deepCompact,
  deepDup,
  deepFreeze,
  desc,
  dig,
  digStrict,
  equal as equals,
  findAt,
  FrozenError,
  hashCode,
  IndexError,
  inspect,
  isBlank,
  isPresent,
  KeyError,
  nilFirst,
  nilLast,
  presence,
  setIn,
  SoleItemExpectedError,
  updateIn,
  toPlain,
  type PlainData,
} from "@ruby-collections/kernel";
export { assoc, rassoc } from "./access/assoc.js";
export { exactly } from "./access/exactly.js";
export { at, fetch } from "./access/fetch.js";
export { slice, sliceBang } from "./access/slice.js";
export { drop, dropWhile, first, last, take, takeWhile } from "./access/take.js";
export { fetchValues, valuesAt } from "./access/values-at.js";
export {
  compactBlank,
  compactBlankBang,
  exclude,
  excluding,
  excluding as without,
  extractBang,
  many,
  sole,
  type Unwanted,
} from "./active-support/choosing.js";
export { inGroups, inGroupsOf, type Padded } from "./active-support/groups.js";
export { indexBy, indexWith } from "./active-support/indexing.js";
export { type FieldOf, type Fields, inOrderOf, maximum, minimum, pick, pluck } from "./active-support/keys.js";
export { type SentenceOptions, toSentence } from "./active-support/sentence.js";
export { toA } from "./collect.js";
export { combination, permutation, product, repeatedCombination, repeatedPermutation } from "./combinatorics.js";
export {
  compactBang,
  deleteAt,
  deleteIf,
  deleteValue as delete,
  keepIf,
  rejectBang,
  selectBang,
  selectBang as filterBang,
} from "./edit/delete.js";
export { append, concat, pop, prepend, shift } from "./edit/ends.js";
export { clear, fill, type FillArguments, freeze, isFrozen, replace } from "./edit/replace.js";
export { insert, store } from "./edit/store.js";
export { mean, median, percentile } from "./fold/averages.js";
export { inject, inject as reduce } from "./fold/inject.js";
export { sum } from "./fold/sum.js";
export { chunk, chunkWhile, sliceAfter, sliceBefore, sliceWhen } from "./group/chunk.js";
export { groupBy } from "./group/group-by.js";
export { tally, tallyBy } from "./group/tally.js";
export { toH } from "./group/to-h.js";
export { eachCons, eachSlice } from "./group/slices.js";
export {
  chain,
  cycle,
  each,
  each as eachEntry,
  eachIndex,
  eachWithIndex,
  eachWithObject,
  reverseEach,
} from "./iterate/each.js";
export { max, maxBy, min, minBy, minmax, minmaxBy } from "./order/extremes.js";
export { sample, shuffle, shuffleBang } from "./order/random.js";
export { reverse, reverseBang, rotate, rotateBang } from "./order/reverse.js";
export { sort, sortBang, sortBy, sortByBang } from "./order/sort.js";
export { pack } from "./pack/pack.js";
export { unpack } from "./pack/unpack.js";
export { abbrev } from "./search/abbrev.js";
export { bsearch, bsearchIndex } from "./search/bsearch.js";
export {
  find,
  find as detect,
  findIndex,
  findIndex as index,
  include,
  include as member,
  rfind,
  rindex,
} from "./search/find.js";
export { all, any, count, isEmpty, nitems, none, one } from "./search/predicates.js";
export { difference, intersect, intersection, toSet, union, uniq, uniqBang } from "./sets/sets.js";
export { chars, lines } from "./text/lines.js";
export type { TextPattern } from "./text/matching.js";
export { scan } from "./text/scan.js";
export { split } from "./text/split.js";
export { dup, plus, repeat } from "./transform/copy.js";
export { flatten, flattenBang, join } from "./transform/flatten.js";
export {
  filterMap,
  flatMap,
  flatMap as collectConcat,
  map,
  map as collect,
  mapBang,
  mapBang as collectBang,
} from "./transform/map.js";
export {
  compact,
  grep,
  grepV,
  partition,
  reject,
  select,
  select as filter,
  select as findAll,
} from "./transform/select.js";
export { eachZipped, transpose, zip } from "./transform/zip.js";
export type { DeepCompacted, DeepFrozen, SortKey } from "@ruby-collections/kernel";
export type { Comparator, Flat, IndexRange, Matched, OneOfEach, Pattern, RandomOptions, Test, Total } from "./types.js";
export type * from "./helper-types.js";
