// The table, on models of the three database cursors. `databases/cursors.test.ts` runs it on the real ones.
import { EventEmitter } from "node:events";
import { Readable } from "node:stream";
import { setImmediate as turn } from "node:timers/promises";
import { Gate } from "./gate.js";
import { rowsOf } from "./rows.js";
import { table } from "./table.js";

/** A server holds a cursor from its first read until it has given its last row, or is told to close it. */
function kindOf(wrap) {
  return (isQuiet) => {
    const [gate, held] = [new Gate(), new Set()];
    function open() {
      const [rows, closing] = [[...rowsOf(isQuiet)], new Gate()];
      const cursor = {
        closed: false,
        async next() {
          if (cursor.closed) return null;
          held.add(cursor);
          await turn();
          if (rows.length > 0) return { text: rows.shift() };
          if (isQuiet) await Promise.race([gate.passed, closing.passed]);
          return cursor.close();
        },
        close: async () => ((cursor.closed = true), held.delete(cursor), closing.open(), null),
      };
      return wrap(cursor);
    }
    return { open, leftovers: () => [...held], fail: gate.fail };
  };
}

const streamOf = (cursor) =>
  new Readable({
    objectMode: true,
    read() {
      cursor.next().then(this.push.bind(this), this.destroy.bind(this));
    },
    destroy: (error, done) => void cursor.close().then(() => done(error)),
  });

table({
  "a stream of rows, as pg-query-stream is": kindOf(streamOf),

  "a stream whose iterator goes round its buffer, as Mongoose's does": kindOf((cursor) =>
    Object.assign(streamOf(cursor), {
      [Symbol.asyncIterator]: () => ({ next: () => cursor.next().then((value) => ({ value, done: !value })) }),
    }),
  ),

  "an emitter whose iterator is a generator, as MongoDB's cursor is": kindOf((cursor) =>
    Object.assign(new EventEmitter(), {
      id: 1,
      close: cursor.close,
      tryNext: cursor.next,
      async *[Symbol.asyncIterator]() {
        try {
          for (let row; (row = await cursor.next());) yield row;
        } finally {
          await cursor.close();
        }
      },
    }),
  ),
});
