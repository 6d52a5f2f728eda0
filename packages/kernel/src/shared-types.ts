// The types that a user's declaration file may have to name. Nobody need write them, so the reference leaves them out.
// It is an entry so that the other packages can pass them all on.
export type { CompactedCopy, MayGo, Staying } from "./deep/deep-compact.js";
export type { PlainList, PlainRange } from "./deep/to-plain.js";
export type { Dupped } from "./deep/types.js";
export type {
  GenericFollow,
  GenericGap,
  KeysOf,
  LenientPath,
  Listed,
  Missing,
  NumberKey,
  Replaced,
  Respelt,
  Slot,
  Sureness,
} from "./dig/types.js";
export type {
  FormFor,
  GenericKey,
  GenericValue,
  KeyKind,
  KindOf,
  Knowledge,
  PrimitiveOf,
  Widened,
} from "./generic-types.js";
export type { Equal, IsInstance, IteratorHelpers, Nil, OrSame, SearchParams, Sought, Tuple } from "./type-helpers.js";
export type { Unmarked } from "./values/blank.js";
