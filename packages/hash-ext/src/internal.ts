// The algorithms in the forms that `core` builds its methods from. It is not documented, and may change in any release.
// A name that ends in `As` takes the maker of its result.
export { flattenEntriesAs, keysAs, valuesAs } from "./convert.js";
export { fetchKeysAs, readKeysAs } from "./fetch.js";
export { checkHash, type Inheritance } from "./storage.js";

export type { FindableKey } from "./types.js";
