/**
 * Patches the native prototypes on request, and can undo it. Also at `ruby-collections/polyfill/install`.
 *
 * @module polyfill/install
 */
import { ArgumentError, inspect, RubyArray, RubyHash } from "@ruby-collections/core";
import { applyUndoably, type Installation } from "./installation.js";
import { ARRAY_NAMES, MAP_NAMES } from "./names/main.js";
import { labelOf, type Patch, patchesFor } from "./patch.js";
import { statisticsPatches } from "./statistics-patches.js";

export type { Installation } from "./installation.js";

/**
 * Which methods `install` adds.
 *
 * @example
 * import type { InstallOptions } from "ruby-collections/polyfill/install";
 * const strictAccess: InstallOptions = { only: ["fetch", "digStrict"] };
 */
export interface InstallOptions {
  /**
   * Method names (`"fetch"`), classes (`"Array"`, `"Map"`) or both at once (`"Map#fetch"`). By default, all of the main
   * polyfill. A method of `/polyfill/statistics` is added only if it is named.
   */
  only?: readonly string[];
}

/**
 * Adds Ruby's Array methods to `Array.prototype`, and its Hash methods to `Map.prototype`. Nothing is ever replaced.
 * For the global types, add `import type {} from "ruby-collections/polyfill"`.
 *
 * @throws ArgumentError when `only` names something that does not exist.
 * @example
 * import type {} from "ruby-collections/polyfill";
 * import { install } from "ruby-collections/polyfill/install";
 * const { uninstall } = install({ only: ["fetch"] });
 * ["a", "b"].fetch(-1); // => "b"
 * uninstall();
 */
export function install({ only }: InstallOptions = {}): Installation {
  const patches = [...patchesFor(Array, RubyArray, ARRAY_NAMES), ...patchesFor(Map, RubyHash, MAP_NAMES)];
  if (only === undefined) return applyUndoably(patches);
  if (!Array.isArray(only)) throw new TypeError(`only must be an array of names, not ${inspect(only)}`);

  const isNamed = (patch: Patch, name: string): boolean => [patch.name, labelOf(patch)].includes(name);
  const matches = (patch: Patch, name: string): boolean =>
    isNamed(patch, name) || (patch.owner.name === name && patches.includes(patch));
  const offered = [...patches, ...statisticsPatches()];
  const unknown = only.filter((name) => !offered.some((patch) => matches(patch, name)));
  if (unknown.length > 0)
    throw new ArgumentError(`nothing to install by the name of ${unknown.map(inspect).join(", ")}`);
  return applyUndoably(offered.filter((patch) => only.some((name) => matches(patch, name))));
}
