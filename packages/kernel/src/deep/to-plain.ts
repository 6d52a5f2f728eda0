import { sureSize } from "../iteration/size.js";
import { walk } from "../iteration/walk.js";
import { checkSize } from "../limits.js";
import { put } from "../maker.js";
import { storageOf } from "../storage.js";
import { objectOf } from "../to-object.js";
import type { IsInstance, Nil, SearchParams } from "../type-helpers.js";
import { isRange } from "../ranges/shape.js";
import { isMap, isObject, isSet, kindOf } from "../values/kinds.js";
import { Descent, eachValue } from "./descent.js";
import { hasOwnJson } from "./json.js";

/**
 * The type of what `toPlain` makes of a `T`.
 *
 * @example
 * const counts: PlainData<Map<string, Set<number>>> = { a: [1] };
 */
export type PlainData<T> = unknown extends T
  ? T
  : T extends string | number | bigint | boolean | symbol | Nil | SearchParams | ((...args: never[]) => unknown)
    ? T
    : T extends { readonly "~fields": infer Fields }
      ? PlainData<Fields>
      : HasOwnJson<T> extends true
        ? T
        : T extends ListShape
          ? PlainList<T>
          : T extends SetShape<readonly [infer K, infer V]> & { get: unknown }
            ? {
                [Name in [K] extends [string | number] ? (number extends K ? string : `${K}`) : string]: PlainData<V>;
              } extends infer Fields
              ? string extends keyof Fields
                ? Fields
                : Partial<Fields>
              : never
            : T extends
                  | SetShape<infer Element>
                  | (Iterable<infer Element> & ({ next(): unknown } | { readonly "~self": unknown; gaps: unknown }))
              ? PlainData<Element>[]
              : T extends { readonly "~self": unknown; begin: infer End; excludeBegin: boolean }
                ? PlainRange<PlainData<NonNullable<End>>>
                : IsInstance<T> extends true
                  ? T
                  : { -readonly [K in keyof T]: PlainData<T[K]> };

/** Our classes have a `toJSON` too, and so do the collections of MobX and Valtio, which stand for native ones. */
type HasOwnJson<T> = T extends Iterable<unknown> & { toJSON: infer Method }
  ? T extends
      | { readonly "~self": { toJSON: Method } }
      | { enhancer_: unknown }
      | { spliceWithArray: unknown }
      | { epoch: number }
    ? false
    : true
  : false;

// A few members tell these apart. Matching the whole of Array or Map would check every method that the polyfill adds.
interface ListShape extends ArrayLike<unknown> {
  concat: unknown;
  flatMap: unknown;
}

interface SetShape<Element> extends Iterable<Element> {
  readonly size: number;
  has: unknown;
  entries: unknown;
  forEach: unknown;
}

/** A row of ours is a RubyArray and a tuple at once, which cannot be mapped, so its positions are counted off. */
export type PlainList<T extends ListShape, Done extends unknown[] = []> = T extends {
  readonly "~self": unknown;
}
  ? number extends T["length"]
    ? PlainData<T[number]>[]
    : Done["length"] extends T["length"]
      ? Done
      : PlainList<T, [...Done, PlainData<T[Done["length"]]>]>
  : T[number][] extends T
    ? PlainData<T[number]>[]
    : [Exclude<keyof T, keyof unknown[] | `${number}`>] extends [never]
      ? { -readonly [K in keyof T]: PlainData<T[K]> }
      : PlainData<T[number]>[];

export interface PlainRange<End> {
  begin?: End;
  end?: End;
  excludeEnd: boolean;
  excludeBegin: boolean;
  descending: boolean;
  zone?: "utc" | "local";
}

/**
 * Returns a copy that is made only of plain arrays and objects, for JSON, a server component, a query builder or a store.
 * Arrays, Sets, RangeSets, Enumerators and iterators become arrays. Maps become objects, as by `toObject`, and a range becomes an
 * object with its ends. Dates and other instances stay as they are, and so does a subclass with a `toJSON` of its own.
 * It is not in Ruby.
 *
 * @throws ArgumentError for a cycle, and RangeError for an endless source.
 * @example
 * toPlain({ counts: new Map([["a", 1]]), ids: new Set([7]) }); // => { counts: { a: 1 }, ids: [7] }
 */
export function toPlain<T>(value: T): PlainData<T>;
export function toPlain(value: unknown): unknown {
  const descent = new Descent("convert", { eachPart });
  // An iterator that is met twice has nothing left the second time.
  const read = new Map<object, unknown[]>();

  function elementsIn(source: Iterable<unknown>): unknown[] {
    if (Array.isArray(source)) return source;
    if (!read.has(source)) read.set(source, listed(source));
    return read.get(source)!;
  }

  function copyOf(part: unknown): unknown {
    if (!isObject(part)) return part;
    const shape = shapeOf(part);
    if (!shape || (shape !== "record" && hasOwnJson(part))) return part;
    descent.enter(part);
    let copy: object;
    if (shape === "map") copy = objectOf(part, copyOf);
    else if (shape === "list") {
      const elements = elementsIn(part as Iterable<unknown>);
      const list: unknown[] = (copy = []);
      for (let i = 0, length = checkSize(elements.length); i < length; i++) list.push(copyOf(elements[i]));
    } else {
      const fields = storageOf((copy = {}));
      // JSON has no place for the end that a range lacks.
      const entries =
        shape === "range" ? Object.fromEntries(Object.entries(part).filter(([, end]) => end != null)) : part;
      fields.walk(entries, (key, field) => fields.writeCopied(copy, key, copyOf(field)));
    }
    descent.leave();
    return copy;
  }

  return copyOf(value);
}

function shapeOf(value: object): "list" | "map" | "record" | "range" | undefined {
  if (Array.isArray(value) || isSet(value) || Symbol.for("ruby-collections.RangeSet") in value) return "list";
  if (isMap(value)) return "map";
  // An iterator has `next`, and so has an Enumerator.
  if (Symbol.iterator in value && "next" in value && typeof value.next === "function") return "list";
  if (kindOf(value) === "record") return "record";
  return isRange(value) && Symbol.for("ruby-collections.Enumerable") in value ? "range" : undefined;
}

function listed(source: Iterable<unknown>): unknown[] {
  checkSize(sureSize(source));
  const list: unknown[] = [];
  walk(source, (element) => put(list, list.length, element));
  return list;
}

function eachPart(container: object, visit: (part: unknown) => void): void {
  if (isSet(container)) for (const element of container) visit(element);
  else eachValue(container, visit);
}
