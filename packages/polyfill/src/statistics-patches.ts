import { Enumerable } from "@ruby-collections/core";
import { STATISTICS_NAMES } from "./names/statistics.js";
import { type Patch, patchesFor } from "./patch.js";

export function statisticsPatches(): Patch[] {
  return [Array, Map, Set].flatMap((owner) => patchesFor(owner, Enumerable, STATISTICS_NAMES));
}
