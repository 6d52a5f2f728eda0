import { ignore } from "../reading/reader.js";
import { atMost } from "../reading/timers.js";
import { hasMethod } from "./kinds.js";

/** A read that takes longer is waiting for a document to be written. */
const LONGEST_READ_MS = 50;

/** A cursor of MongoDB's driver or of Mongoose, or a change stream. */
const isMongo = (source: object): boolean => hasMethod(source, "tryNext") || hasMethod(source, "eachAsync");

/** Mongoose's cursors and change streams wrap a cursor of the driver's. */
const hasId = (source: object): boolean =>
  (("cursor" in source ? source.cursor : source) as { id?: unknown } | null)?.id != null;

/**
 * Closes a source in the middle of a read. A cursor of MongoDB's would stay open on the server if its id had not arrived,
 * or if a batch were on its way, so that waits for them.
 */
export async function closeDuring(read: unknown, source: object, close: () => unknown): Promise<void> {
  if (isMongo(source)) {
    const answer = Promise.resolve(read).catch(ignore);
    const isAnswered = answer.then(() => true);
    while (!(await atMost(LONGEST_READ_MS, isAnswered)) && !hasId(source));
  }
  await close();
}
