// The algorithms in the forms that `core` builds its methods from. It is not documented, and may change in any release.
// A name that ends in `As` takes the maker of its result. A plural or a participle gives the elements as a stream.
export { sliceAs, sliceBangAs, sliceByRangeAs } from "./access/slice.js";
export {
  dropAs,
  dropped,
  droppedWhile,
  dropWhileAs,
  firstAs,
  lastAs,
  takeAs,
  taken,
  takenWhile,
  takeWhileAs,
  toDropCount,
  toTakeCount,
} from "./access/take.js";
export { fetchValuesAs, valuesAtAs } from "./access/values-at.js";
export { extractBangAs, isAmong } from "./active-support/choosing.js";
export { inGroupsAs, inGroupsOfAs } from "./active-support/groups.js";
export { indexByAs, indexWithAs } from "./active-support/indexing.js";
export { type Attribute, inOrderOfAs, pickAs, type MemberOf, plucker, type Several } from "./active-support/keys.js";
export { toAAs } from "./collect.js";
export { combinations, permutations, productAs, repeatedCombinations, repeatedPermutations } from "./combinatorics.js";
export { popAs, shiftAs } from "./edit/ends.js";
export { chunks, chunksWhile, slicesAfter, slicesBefore, slicesWhen } from "./group/chunk.js";
export { groupByAs } from "./group/group-by.js";
export { tallyAs, tallyInto } from "./group/tally.js";
export { toHAs } from "./group/to-h.js";
export { slices, windows } from "./group/slices.js";
export { Concatenated, counting, Indices, passing, withIndices } from "./iterate/each.js";
export { mapWithIndexAs, selectWithIndexAs } from "./iterate/with-index.js";
export { extremeAs, extremeByAs, GREATEST, LEAST, minmaxAs, minmaxByAs } from "./order/extremes.js";
export { sampleAs, shuffleAs } from "./order/random.js";
export { reverseAs, rotateAs } from "./order/reverse.js";
export { sortAs, sortByAs } from "./order/sort.js";
export { abbrevAs } from "./search/abbrev.js";
export { differenceAs, intersectionAs, isFirstOfItsKind, unionAs, uniqAs } from "./sets/sets.js";
export { charsAs, linesAs } from "./text/lines.js";
export { scanAs } from "./text/scan.js";
export { splitAs } from "./text/split.js";
export { plusAs, repeatAs } from "./transform/copy.js";
export { flattenAs } from "./transform/flatten.js";
export { filterMapAs, filterMapped, flatMapAs, mapAs } from "./transform/map.js";
export { compactAs, filtered, grepAs, grepped, isNil, partitionAs, selectAs, withoutAs } from "./transform/select.js";
export { transposeAs, zipAs, zipped } from "./transform/zip.js";

export type { NonEmpty } from "./types.js";
