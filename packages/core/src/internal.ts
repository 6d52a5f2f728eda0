// What `range` and `polyfill` are built from. It is not documented, and may change in any release.
import "./assemble.js";

export { planned } from "./enumerator/enumerator.js";
export { FROM_PLAN, PLAN, type Plan } from "./enumerator/plan.js";
export { generated } from "./enumerator/sources.js";
export type { Block } from "./mixin.js";
export type { Ends } from "./enumerable/ordering.js";
export type { Self, SetOf } from "./result-types.js";
export { RUBY } from "./results.js";
