import { checkIterable } from "@ruby-collections/kernel/internal";
import { refuseOptions } from "../options.js";
import type { Open } from "../reading/owner.js";
import { ignore, type Reader } from "../reading/reader.js";
import { readerFor, ROUTE, type Route } from "../route.js";
import { guard } from "./early-errors.js";
import { readAsyncIterable, readIterable } from "./iterators.js";
import { isAsyncIterable, isPromised, isUnderWay, isWebStream } from "./kinds.js";
import { isNodeStream, nodeStreamOpener } from "./node-stream.js";
import { readWebStream } from "./web-stream.js";

/** Takes on a source, or refuses what cannot be read. From now on its errors wait until it is read. */
export function routeOf(source: unknown): Route {
  const known = (source as { [ROUTE]?: Route } | undefined)?.[ROUTE];
  if (known) return known;
  const open = openerOf(source);
  guard(source);
  return { open, stages: [] };
}

/** All are watched first, so that the refusal of one argument leaves no stream to fail unheard. */
export function routesOf(name: string, sources: unknown[]): Route[] {
  sources.forEach(guard);
  refuseOptions(name, sources, Infinity);
  return sources.map(routeOf);
}

function openerOf(source: unknown): Open {
  if (isPromised(source)) return promisedOpener(source);
  if (isAsyncIterable(source)) {
    if (isWebStream(source)) return (owner) => readWebStream(owner, source);
    return isNodeStream(source) ? nodeStreamOpener(source) : (owner) => readAsyncIterable(owner, source);
  }
  if (typeof source !== "string") checkIterable(source);
  return (owner) => readIterable(owner, source as Iterable<unknown>);
}

/** The pass does not wait for a source that it no longer needs. The owner closes it when it comes. */
function promisedOpener(source: PromiseLike<unknown>): Open {
  return (owner) => {
    let reader: Reader | undefined;
    let opening: Promise<Reader> | undefined;
    const open = (): Promise<Reader> =>
      (opening ??= Promise.resolve(source).then((arrived) => (reader = readerFor(owner, routeOf(arrived)))));
    if (isUnderWay(source)) open().catch(ignore);
    return { next: () => (reader ? reader.next() : open().then((opened) => opened.next())) };
  };
}
