import { MAKER } from "@ruby-collections/kernel/internal";
import { blankness } from "../active-support/blankness.js";
import { ENUMERABLE } from "../assemble.js";
import { nativeFilter, nativeNames } from "../enumerable/native-names.js";
import { sorting } from "../enumerable/sorting.js";
import { freezing } from "../freezing.js";
import { mixin } from "../mixin.js";
import { RUBY } from "../results.js";
import { setEditing } from "./editing.js";
import { setGrouping } from "./grouping.js";
import { setRelations } from "./relations.js";
import { RubySet } from "./ruby-set.js";

// Apart from ../assemble.ts, so that only a program that imports RubySet bundles it.

mixin(
  RubySet,
  ...ENUMERABLE,
  sorting,
  nativeNames,
  nativeFilter,
  freezing,
  blankness,
  setEditing,
  setGrouping,
  setRelations,
);
Object.defineProperty(RubySet.prototype, MAKER, { value: RUBY });
