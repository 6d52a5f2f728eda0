import { RUBY } from "@ruby-collections/core/internal";
import { END, type Reader } from "./reader.js";

/** Gives a row for each element of the first column, padded with nil where another column has ended. */
export function zipped(columns: Reader[]): Reader<unknown[]> {
  return {
    async next() {
      const row = RUBY.list(columns.length);
      for (let i = 0; i < row.length; i++) {
        const { done, value } = await columns[i].next();
        if (done && i === 0) return END;
        row[i] = value;
      }
      return { value: row, done: false };
    },
  };
}
