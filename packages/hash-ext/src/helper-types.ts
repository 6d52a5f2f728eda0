// The types that a user's declaration file may have to name. Nobody need write them, so the reference leaves them out.
export type * from "@ruby-collections/kernel/shared-types";
export type { DeepKeys, Layered, Leaves, MergedValues, Opened } from "./active-support/deep-types.js";
export type { AnyValue, Resolved, ReverseMerged } from "./merge.js";
export type {
  Storable,
  Compacted,
  CompactedBlank,
  Excepted,
  FieldAt,
  FieldsOf,
  FindableKey,
  IsOptional,
  Sliced,
  WithValues,
  Without,
} from "./types.js";
