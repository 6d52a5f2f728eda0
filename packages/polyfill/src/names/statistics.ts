import type { Statistics } from "@ruby-collections/core";
import { namesOf } from "./names-of.js";

/** What `/polyfill/statistics` adds to arrays, Maps and Sets. */
export const STATISTICS_NAMES = namesOf<Statistics<unknown>>()(["mean", "median", "percentile", "tallyBy"]);
