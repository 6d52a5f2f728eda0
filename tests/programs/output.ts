import { inspect } from "ruby-collections";

declare const console: { log(line: string): void };

/** Ruby's `puts`, for one line. */
export const puts = (line: string): void => console.log(line);

/** Ruby's `p`, for one value. */
export const p = (value: unknown): void => puts(inspect(value));
