import { ArgumentError } from "@ruby-collections/kernel";
import type { Open } from "../reading/owner.js";
import { ignore } from "../reading/reader.js";
import { after } from "../reading/timers.js";
import { throwEarlyError } from "./early-errors.js";
import { closeIterator } from "./iterators.js";
import { type Emitter, hasMethod, isEmitter } from "./kinds.js";
import { refuseSpent, spend } from "./spent.js";

interface NodeStream extends Emitter, AsyncIterable<unknown> {
  readonly closed?: boolean;
  readonly readableDidRead?: boolean;
  readonly readableEnded?: boolean;
  destroy(): unknown;
}

/** A file takes far less. A pipe with a read under way closes only when something is written to it. */
const LONGEST_CLOSE_MS = 100;

export function isNodeStream(source: object): source is NodeStream {
  return "pipe" in source && hasMethod(source, "destroy") && isEmitter(source);
}

export function nodeStreamOpener(stream: NodeStream): Open {
  const wasWhole = !stream.readableDidRead;

  function begin(): AsyncIterator<unknown> {
    refuseSpent(stream);
    throwEarlyError(stream);
    if (wasWhole && stream.readableDidRead && stream.readableEnded)
      throw new ArgumentError(
        "this stream was emptied before a result was asked for, as a child process's output is when the child ends; " +
          "ask for the result before waiting for anything else",
      );
    return stream[Symbol.asyncIterator]();
  }

  return (owner) => {
    let iterator: AsyncIterator<unknown> | undefined;
    // With this listener a stream keeps its data. Node throws away a child process's output if it has none.
    stream.on("readable", ignore);
    owner.hold(async (progress) => {
      if (!spend(stream) || (iterator && progress === "over")) return;
      if (iterator) await closeIterator(iterator, progress);
      await destroy(stream);
    });
    return { next: () => (iterator ??= begin()).next() };
  };
}

function destroy(stream: NodeStream): Promise<void> | undefined {
  // As Node's own iterator does, it spares the socket of a request, so that the server can still answer.
  if ("httpVersion" in stream && Reflect.get(stream, "method")) Reflect.set(stream, "socket", null);
  stream.destroy();
  if (stream.closed !== false) return undefined;
  return new Promise((resolve) => {
    const cancel = after(LONGEST_CLOSE_MS, resolve);
    stream.on("close", () => resolve(cancel()));
  });
}
