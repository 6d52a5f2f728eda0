import type { Digging } from "../digging.js";
import type { PolyfilledEnumerable } from "../enumerable/enumerable.js";
import type { NativeNames } from "../enumerable/native-names.js";
import type { Freezing } from "../freezing.js";
import type { HashAccess } from "./access.js";
import type { HashEditing } from "./editing.js";
import type { HashListing } from "./listing.js";
import type { HashTransforming } from "./transforming.js";

/**
 * Ruby's Hash methods that leave the receiver as it is. The polyfill adds them to `ReadonlyMap`.
 *
 * @example
 * const ages: ReadonlyHashMethods<string, number> = RubyHash.from({ ada: 36 });
 * ages.fetch("ada"); // => 36
 */
export interface ReadonlyHashMethods<K, V>
  extends
    PolyfilledEnumerable<[K, V]>,
    NativeNames<[K, V]>,
    Digging,
    Freezing,
    HashAccess<K, V>,
    HashListing<K, V>,
    HashTransforming<K, V> {}

/**
 * All of Ruby's Hash methods that a native Map can take. The polyfill adds them to `Map`.
 *
 * @example
 * const ages: HashMethods<string, number> = RubyHash.from({ ada: 36 });
 * ages.rbDelete("ada"); // => 36
 */
export interface HashMethods<K, V> extends ReadonlyHashMethods<K, V>, HashEditing<K, V> {}
