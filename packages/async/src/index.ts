/**
 * Ruby's Enumerable over streams, pages and cursors, with bounded concurrency. Also at `ruby-collections/async`.
 *
 * @module async
 */
export { ArgumentError, StopIteration } from "@ruby-collections/kernel";
export { AsyncEnumerator } from "./async-enumerator.js";
export type { Concurrency, LinesOptions, SourceOptions } from "./options.js";
export type { Signal } from "./reading/signal.js";
export type { AsyncSource } from "./sources/kinds.js";
export type * from "./helper-types.js";
