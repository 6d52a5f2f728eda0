import type { Owner } from "../reading/owner.js";
import { ignore, type Reader } from "../reading/reader.js";
import type { WebStream } from "./kinds.js";
import { refuseSpent, spend } from "./spent.js";

interface StreamReader {
  readonly closed?: Promise<unknown>;
  read(): Promise<unknown>;
  cancel(reason: unknown): Promise<void>;
  releaseLock(): void;
}

export function readWebStream(owner: Owner, stream: WebStream<unknown>): Reader {
  let reader: StreamReader | undefined;
  owner.mayStayQuiet = true;
  owner.hold((progress, reason) => {
    if (!spend(stream)) return undefined;
    const cancelling = cancel((reader ??= stream.getReader()), reason);
    // In the middle of a read, it may be behind something that has stalled.
    return progress === "being read" ? void cancelling.catch(ignore) : cancelling;
  });
  const begin = (): StreamReader => (refuseSpent(stream), stream.getReader());
  return { next: () => (reader ??= begin()).read() as Promise<IteratorResult<unknown>> };
}

/** A stream that has failed refuses to be cancelled, with an error about data that nobody needs now. */
function cancel(reader: StreamReader, reason: unknown): Promise<void> {
  let hadFailed = false;
  const cancelling = reader.cancel(reason);
  reader.closed?.catch(() => (hadFailed = true));
  const outcome = cancelling.catch((error: unknown) => (hadFailed ? undefined : Promise.reject(error)));
  reader.releaseLock();
  return outcome;
}
