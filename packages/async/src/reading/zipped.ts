import { RUBY } from "@ruby-collections/core/internal";
import { closeAll, type Closing, END, orClose, type Reader } from "./reader.js";

/** Gives a row for each element of the first column, padded with nil where another column has ended. */
export class Zipped implements Reader<unknown[]> {
  constructor(readonly columns: Reader[]) {}

  next(): Promise<IteratorResult<unknown[]>> {
    return orClose(this, async () => {
      const row = RUBY.list(this.columns.length);
      for (let i = 0; i < row.length; i++) {
        const { done, value } = await this.columns[i].next();
        if (done && i === 0) return this.close({}).then(() => END);
        row[i] = done ? undefined : value;
      }
      return { value: row, done: false };
    });
  }

  halt(): void {
    for (const column of this.columns) column.halt();
  }

  close(how: Closing): Promise<void> {
    return closeAll(this.columns, how);
  }
}
