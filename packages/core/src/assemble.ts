import { define, MAKER } from "@ruby-collections/kernel/internal";
import { arraySupport } from "./active-support/array.js";
import { blankness } from "./active-support/blankness.js";
import { enumerableSupport, filteringSupport } from "./active-support/enumerable.js";
import { hashSupport } from "./active-support/hash.js";
import { arrayAccess } from "./array/access.js";
import { arrayAdding } from "./array/adding.js";
import { arrayCombining } from "./array/combining.js";
import { fastCopying, fastStatics } from "./array/fast-copying.js";
import { fastVisiting } from "./array/fast-visiting.js";
import { arrayRearranging } from "./array/rearranging.js";
import { arrayRemoving } from "./array/removing.js";
import { arrayReshaping } from "./array/reshaping.js";
import { RubyArray } from "./array/ruby-array.js";
import { arrayIndex, arraySearching } from "./array/searching.js";
import { digging } from "./digging.js";
import { Enumerable } from "./enumerable/enumerable.js";
import { filtering } from "./enumerable/filtering.js";
import { folding } from "./enumerable/folding.js";
import { grouping } from "./enumerable/grouping.js";
import { iterating } from "./enumerable/iterating.js";
import { mapping } from "./enumerable/mapping.js";
import { nativeFilter, nativeNames } from "./enumerable/native-names.js";
import { ordering } from "./enumerable/ordering.js";
import { searching } from "./enumerable/searching.js";
import { taking } from "./enumerable/taking.js";
import { Enumerator } from "./enumerator/enumerator.js";
import { lazyStages } from "./enumerator/lazy-stages.js";
import { Lazy } from "./enumerator/lazy.js";
import { stepping } from "./enumerator/stepping.js";
import { freezing } from "./freezing.js";
import { hashAccess } from "./hash/access.js";
import { hashEditing } from "./hash/editing.js";
import { hashListing } from "./hash/listing.js";
import { RubyHash } from "./hash/ruby-hash.js";
import { hashFilter, hashTransforming } from "./hash/transforming.js";
import { mixin, mixinFor } from "./mixin.js";
import { RUBY } from "./results.js";

// The methods return the classes, so the classes cannot import the methods. They meet here.

export const ENUMERABLE = [folding, grouping, iterating, mapping, ordering, searching, taking];

mixin(Enumerable, ...ENUMERABLE, filtering, nativeNames, nativeFilter);
mixin(Enumerator, stepping);
mixin(Lazy, lazyStages);
mixin(
  RubyArray,
  ...ENUMERABLE,
  filtering,
  digging,
  freezing,
  arrayAccess,
  arrayAdding,
  arrayCombining,
  arrayRearranging,
  arrayRemoving,
  arrayReshaping,
  arraySearching,
);
define(RubyArray.prototype, { ...fastCopying, ...fastVisiting });
define(RubyArray, fastStatics);
mixin(RubyHash, ...ENUMERABLE, nativeNames, digging, freezing, hashAccess, hashEditing, hashListing, hashTransforming);

mixinFor("active-support", Enumerable, enumerableSupport, filteringSupport);
mixinFor("active-support", RubyArray, enumerableSupport, filteringSupport, blankness, arraySupport);
mixinFor("active-support", RubyHash, enumerableSupport, blankness, hashSupport);

// Not for the natives: each says why where it is declared.
define(RubyArray.prototype, arrayIndex);
define(RubyHash.prototype, hashFilter);

for (const type of [Enumerable, RubyArray, RubyHash]) Object.defineProperty(type.prototype, MAKER, { value: RUBY });
