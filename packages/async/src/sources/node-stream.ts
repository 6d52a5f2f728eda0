import { ArgumentError } from "@ruby-collections/kernel";
import { holderOf } from "@ruby-collections/kernel/internal";
import type { Open, Progress } from "../reading/owner.js";
import { atMost } from "../reading/timers.js";
import { takeOver, throwEarlyError } from "./early-errors.js";
import { closeIterator, LONGEST_CLOSE_MS } from "./iterators.js";
import { type Emitter, hasMethod, isEmitter } from "./kinds.js";
import { closeDuring } from "./mongo.js";
import { refuseSpent, spend } from "./spent.js";

interface NodeStream extends Emitter, AsyncIterable<unknown> {
  readonly closed?: boolean;
  readonly destroyed?: boolean;
  readonly writable?: boolean;
  readonly readableDidRead?: boolean;
  readonly readableEnded?: boolean;
  readonly readableFlowing?: boolean | null;
  readonly readableHighWaterMark: number;
  /** Only a socket has these. A child's output is a socket with no address. */
  readonly bytesRead: number;
  readonly remoteAddress?: string;
  iterator(options: { destroyOnReturn: boolean }): AsyncIterator<unknown>;
  once(event: string, listener: (value: unknown) => void): unknown;
  listenerCount(event: string): number;
  destroy(): unknown;
}

const EMPTIED =
  "this stream was emptied before a result was asked for, as a child process's output is when the child ends; " +
  "ask for the result before waiting for anything else";

export function isNodeStream(source: object): source is NodeStream {
  return "pipe" in source && hasMethod(source, "destroy") && isEmitter(source);
}

export function nodeStreamOpener(stream: NodeStream): Open {
  const wasWhole = !stream.readableDidRead;

  return (owner) => {
    const wasEmptied = (wasWhole && stream.readableDidRead && stream.readableEnded) || isDrainedPipe(stream);
    const isBuffered = hasNodesIterator(stream);
    // Node's iterator would close a socket at its end, while blocks may still have replies to write.
    const isKeptOpen = isBuffered && stream.writable && !hasMethod(stream, "_transform");
    const giveBack = takeOver(stream);
    let iterator: AsyncIterator<unknown> | undefined;
    let latest: Promise<IteratorResult<unknown>> | undefined;

    // With this listener a stream keeps its data in its buffer, which only Node's own iterator is sure to read.
    const keepData = (): void => {};
    if (isBuffered) stream.on("readable", keepData);

    function begin(): AsyncIterator<unknown> {
      refuseSpent(stream);
      throwEarlyError(stream);
      if (wasEmptied) throw new ArgumentError(EMPTIED);
      return isKeptOpen ? stream.iterator({ destroyOnReturn: false }) : stream[Symbol.asyncIterator]();
    }

    async function close(progress: Progress): Promise<void> {
      if (progress === "ended") {
        // Node decides whether a stream outlives its end.
        if (isKeptOpen) await stream[Symbol.asyncIterator]().next();
        return void (await atMost(LONGEST_CLOSE_MS, closing(stream)));
      }
      if (iterator) await closeIterator(owner, iterator, progress);
      const closed = progress === "being read" ? closeDuring(latest, stream, () => destroy(stream)) : destroy(stream);
      await atMost(LONGEST_CLOSE_MS, closed);
    }

    owner.mayStayQuiet = true;
    owner.hold(async (progress) => {
      try {
        if (spend(stream)) await close(progress);
      } finally {
        if (isBuffered) stream.removeListener?.("readable", keepData);
        // A stream tells of a failure to close just before it has closed.
        giveBack(progress !== "ended" && !stream.closed);
      }
    });
    return { next: () => (latest = (iterator ??= begin()).next()) };
  };
}

/** Whether its iterator comes from the class that gives streams their `iterator` method, and from no subclass. */
function hasNodesIterator(stream: object): boolean {
  const holder = holderOf(stream, Symbol.asyncIterator);
  return !!holder && Object.hasOwn(holder, "iterator");
}

/** When a child ends, Node lets its output flow, whether or not anyone is listening. */
function isDrainedPipe(stream: NodeStream): boolean {
  if (!("remoteAddress" in stream) || stream.remoteAddress !== undefined) return false;
  if (!stream.readableFlowing || !stream.readableDidRead || stream.listenerCount("data") > 0) return false;
  // `once("data")` leaves a pipe flowing too. A drained one is at its end at once, unless it had filled its buffer.
  return stream.readableEnded || stream.bytesRead >= stream.readableHighWaterMark;
}

function destroy(stream: NodeStream): Promise<void> {
  // As Node's own iterator does, it spares the socket of a request, so that the server can still answer.
  if ("httpVersion" in stream && Reflect.get(stream, "method")) Reflect.set(stream, "socket", null);
  stream.destroy();
  return closing(stream);
}

async function closing(stream: NodeStream): Promise<void> {
  if (stream.destroyed && stream.closed === false) await new Promise((resolve) => stream.once("close", resolve));
}
