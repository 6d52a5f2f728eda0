// The algorithms in the forms that `core` builds its methods from. It is not documented, and may change in any release.
// A name that ends in `As` takes the maker of its result.
export { flattenEntriesAs, keysAs, valuesAs } from "./convert.js";
export { fetchKeysAs, fetchMissing, readKeysAs } from "./fetch.js";

export type { Compacted, CompactedBlank, Excepted, FieldsOf, FindableKey, IsOptional, Sliced } from "./types.js";
export type {
  Below,
  Clash,
  DeepKeys,
  LayersAndBlock,
  Leaves,
  MergedValues,
  Opened,
  Patch,
} from "./active-support/deep-types.js";
export type { Addition, AnyValue, Resolved, ReverseMerged } from "./merge.js";
