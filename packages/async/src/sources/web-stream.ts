import type { Owner } from "../reading/owner.js";
import { ignore, type Reader } from "../reading/reader.js";
import type { WebStream } from "./kinds.js";
import { refuseSpent, spend } from "./spent.js";

interface StreamReader {
  read(): Promise<unknown>;
  cancel(reason: unknown): Promise<void>;
  releaseLock(): void;
}

export function readWebStream(owner: Owner, stream: WebStream<unknown>): Reader {
  let reader: StreamReader | undefined;
  owner.hold((progress, reason) => {
    if (!spend(stream)) return undefined;
    reader ??= stream.getReader();
    const cancelling = reader.cancel(reason);
    reader.releaseLock();
    // In the middle of a read, it may be behind something that has stalled.
    return progress === "being read" ? void cancelling.catch(ignore) : cancelling;
  });
  const begin = (): StreamReader => (refuseSpent(stream), stream.getReader());
  return { next: () => (reader ??= begin()).read() as Promise<IteratorResult<unknown>> };
}
