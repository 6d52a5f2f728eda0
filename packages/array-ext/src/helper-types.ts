// The types that a user's declaration file may have to name. Nobody need write them, so the reference leaves them out.
export type * from "@ruby-collections/kernel/shared-types";
export type { Attribute } from "./active-support/keys.js";
export type { FlatLeaves } from "./types.js";
