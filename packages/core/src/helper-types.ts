// The types that a user's declaration file may have to name. Nobody need write them, so the reference leaves them out.
export type * from "@ruby-collections/kernel/shared-types";
export type { Attribute, FlatLeaves, Total } from "@ruby-collections/array-ext";
export type {
  AnyValue,
  Compacted,
  CompactedBlank,
  DeepKeys,
  DeepMerged,
  Excepted,
  FieldAt,
  FieldsOf,
  FindableKey,
  IsOptional,
  KeyOf,
  Leaves,
  Merged,
  MergedValues,
  Opened,
  Storable,
  Resolved,
  ReverseMerged,
  Sliced,
  StoredKey,
  Subset,
  ValueOf,
  WithKeys,
  WithLeaves,
  WithValues,
  Without,
} from "@ruby-collections/hash-ext";
export type { IndexedBy, IndexedWith } from "./active-support/enumerable.js";
export type { Chunked, Grouped } from "./enumerable/grouping.js";
export type { FilterMapped, FlatMapped, Mapped } from "./enumerable/mapping.js";
export type { NewKeys, NewValues } from "./hash/transforming.js";
export type { SetOf } from "./result-types.js";
export type { Classified, Unnested } from "./set/grouping.js";
