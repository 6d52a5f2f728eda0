/**
 * Ruby's Enumerable over streams, pages and cursors, with bounded concurrency. Also at `ruby-collections/async`.
 *
 * @module async
 */
export { ArgumentError, StopIteration } from "@ruby-collections/kernel";
export { AsyncEnumerator, type LinesOptions, type SourceOptions } from "./async-enumerator.js";
export type { Concurrency } from "./plan.js";
export type { Signal } from "./reading/abortable.js";
export type { AsyncSource } from "./reading/sources.js";
export type * from "./helper-types.js";
