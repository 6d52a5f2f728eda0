// The types that a user's declaration file may have to name. Nobody need write them, so the reference leaves them out.
export type { Attribute, Total } from "@ruby-collections/array-ext";
export type { RubyArray, RubyHash, RubySet } from "@ruby-collections/core";
export type { Dig, Tuple, Unmarked } from "@ruby-collections/kernel";
export type { ReadableWebStream, WebStream } from "./sources/kinds.js";
export type { Added, Cells, ElementOf, Spread, ZipRow } from "./types.js";
