import { MAKER } from "@ruby-collections/kernel/internal";
import { blankness } from "../active-support/blankness.js";
import { enumerableSupport, filteringSupport } from "../active-support/enumerable.js";
import { ENUMERABLE } from "../assemble.js";
import { filtering } from "../enumerable/filtering.js";
import { nativeFilter, nativeNames } from "../enumerable/native-names.js";
import { freezing } from "../freezing.js";
import { mixin, mixinFor } from "../mixin.js";
import { RUBY } from "../results.js";
import { setEditing } from "./editing.js";
import { setGrouping } from "./grouping.js";
import { setRelations } from "./relations.js";
import { RubySet } from "./ruby-set.js";

// Apart from ../assemble.ts, so that only a program that imports RubySet bundles it.

mixin(RubySet, ...ENUMERABLE, filtering, nativeNames, nativeFilter, freezing, setEditing, setGrouping, setRelations);
mixinFor("active-support", RubySet, enumerableSupport, filteringSupport, blankness);
Object.defineProperty(RubySet.prototype, MAKER, { value: RUBY });
