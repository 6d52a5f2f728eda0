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
import { arraySearching } from "./array/searching.js";
import { usualCallsBefore } from "./array/usual-calls.js";
import { lazyFormsOf } from "./attach.js";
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
import { sorting } from "./enumerable/sorting.js";
import { statistics } from "./enumerable/statistics.js";
import { taking } from "./enumerable/taking.js";
import { Enumerator } from "./enumerator/enumerator.js";
import { lazyMethods, lazySteps } from "./enumerator/lazy-methods.js";
import { Lazy } from "./enumerator/lazy.js";
import { stepping } from "./enumerator/stepping.js";
import { freezing } from "./freezing.js";
import { hashAccess } from "./hash/access.js";
import { hashEditing } from "./hash/editing.js";
import { hashListing } from "./hash/listing.js";
import { RubyHash } from "./hash/ruby-hash.js";
import { hashTransforming } from "./hash/transforming.js";
import { mixin } from "./mixin.js";
import { RUBY } from "./results.js";

// The methods return the classes, so the classes cannot import the methods. They meet here.

/** What every class has. A later table replaces the methods of an earlier one. */
export const ENUMERABLE = [
  filtering,
  folding,
  grouping,
  iterating,
  mapping,
  ordering,
  searching,
  statistics,
  taking,
  enumerableSupport,
  filteringSupport,
];

mixin(Enumerable, ...ENUMERABLE, nativeNames, nativeFilter, sorting);
mixin(Enumerator, stepping);
mixin(Lazy, lazyFormsOf([...ENUMERABLE, nativeNames, nativeFilter, lazySteps]), lazyMethods);

mixin(RubyArray, ...ENUMERABLE, usualCallsBefore(ENUMERABLE), digging, freezing, blankness, fastCopying, fastVisiting);
mixin(
  RubyArray,
  arrayAccess,
  arrayAdding,
  arrayCombining,
  arrayRearranging,
  arrayRemoving,
  arrayReshaping,
  arraySearching,
  arraySupport,
);
define(RubyArray, fastStatics);

mixin(RubyHash, ...ENUMERABLE, nativeNames, sorting, digging, freezing, blankness);
mixin(RubyHash, hashAccess, hashEditing, hashListing, hashTransforming, hashSupport);

for (const type of [Enumerable, RubyArray, RubyHash]) Object.defineProperty(type.prototype, MAKER, { value: RUBY });
