import { collect } from "@ruby-collections/array-ext/internal";
import { ArgumentError } from "@ruby-collections/kernel";
import { makerOf, refuseEndless, rubyNameOf, withLength } from "@ruby-collections/kernel/internal";
import { enumFor, streamFor } from "./enumerator/enum-for.js";
import type { Blockless } from "./enumerator/plan.js";
import type { Method, Source, Table } from "./mixin.js";

type On<Receiver, Result = unknown> = (receiver: Receiver, ...args: never[]) => Result;

/** All that a method does, for `attach`. It needs one of `run`, `lazy` and `enumerator`. */
export interface Definition<Receiver> {
  /** Does the work at once. Without it, the results of `lazy` are listed. */
  run?: On<Receiver>;
  /** Gives the results as they are asked for. On a Lazy, the method returns a Lazy of them. */
  lazy?: On<Receiver, Source>;
  /** The same, for a method that returns an Enumerator on any receiver. */
  enumerator?: On<Receiver, Source>;
  /** How many results `lazy` will give, if that can be told without reading. */
  size?: Blockless["size"];

  /** How many arguments come before the block. One that is "optional" may be left out, and is never a function. */
  leading?: 1 | "optional";
  /** Set if it returns its Enumerator when it has no block. */
  blockless?: Blockless;

  /** The function's `length`, where it is not the number of leading arguments plus one. */
  length?: number;
  /** The name in Ruby's complaint about a missing block, for a method that is another's alias. */
  aliasOf?: string;
  /** The name that a Lazy's `inspect` shows, for a method that Rails writes with another. */
  shownAs?: string;
}

/** What a Lazy has in place of a method. */
const lazyForms = new Map<Method, Method>();

/** Makes a table of methods. One that only passes its arguments on can be given as a method, and stays as it is. */
export function attach<Methods, Receiver extends Source = Source>(
  definitions: Record<keyof Methods, Definition<Receiver> | ((this: Receiver, ...args: never[]) => unknown)>,
): Table<Methods, Receiver> {
  const entries = Object.entries<Definition<Receiver> | Method>(definitions);
  return Object.fromEntries(
    entries.map(([name, each]) => [name, typeof each === "function" ? each : methodFor(name, each)]),
  ) as Table<Methods, Receiver>;
}

/** The methods of some tables that stream on a Lazy. */
export function lazyFormsOf(tables: Record<string, Method>[]): Record<string, Method> {
  const methods = tables.flatMap(Object.entries<Method>);
  return Object.fromEntries(
    methods.flatMap(([name, method]) => (lazyForms.has(method) ? [[name, lazyForms.get(method)!]] : [])),
  );
}

function methodFor<Receiver extends Source>(name: string, definition: Definition<Receiver>): Method {
  const { lazy, leading, blockless, length = leading ? 2 : 1 } = definition;
  const work = workOf(name, definition);
  const mostWithoutBlock = !blockless ? -1 : leading ? 1 : 0;

  // The arguments are named, since gathering and spreading them would cost more than a short call's work.
  function method(this: Receiver, first: never, second: never): unknown {
    const count = arguments.length;
    if (count <= mostWithoutBlock && !(leading === "optional" && typeof first === "function")) {
      blockless!.check?.(this as never, first);
      return enumFor(this, method, blockless, count > 0 || leading === 1 ? [first] : undefined);
    }
    if (count < 2) return count === 0 ? work(this) : work(this, first);
    // eslint-disable-next-line prefer-rest-params
    return count === 2 ? work(this, first, second) : work(this, ...(arguments as unknown as never[]));
  }

  // The name is for stack traces, and for an Enumerator's `inspect`.
  const named = (each: Method): Method => withLength(length, Object.defineProperty(each, "name", { value: name }));
  if (lazy) lazyForms.set(method, named(lazyFormOf(name, definition)));
  return named(method);
}

function workOf<Receiver extends Source>(name: string, { run, lazy, enumerator }: Definition<Receiver>): On<Receiver> {
  if (enumerator) return (receiver, ...args) => streamFor(receiver, name, enumerator(receiver, ...args));
  if (run) return run;
  return (receiver, ...args) => {
    const results = lazy!(receiver, ...args);
    refuseEndless(receiver);
    return collect(makerOf(receiver), results);
  };
}

function lazyFormOf<Receiver extends Source>(name: string, definition: Definition<Receiver>): Method {
  const { lazy, size, leading, blockless, aliasOf = name, shownAs = name } = definition;
  return function (this: Receiver, ...args: never[]): unknown {
    if (blockless && args[leading ? 1 : 0] == null)
      throw new ArgumentError(`tried to call lazy ${rubyNameOf(aliasOf)} without a block`);
    return streamFor(this, shownAs, lazy!(this, ...args), size, leading && [args[0]]);
  };
}
