import { isWrapped } from "../order/wrapped.js";
import { RUBY_NAME } from "./brand.js";
import { definitionOf } from "./definitions.js";
import type { TemporalValue } from "./temporal.js";

type Tagged = Partial<Record<PropertyKey, unknown>>;

/** The families of object that compare by value. */
export type Kind = "array" | "map" | "set" | "date" | "record" | "custom" | "defined" | "temporal" | "sort key";

/**
 * An object that decides its own equality. Equal objects must have equal hash codes.
 *
 * @example
 * class Id implements Equatable {
 *   constructor(readonly n: number) {}
 *   equals(other: unknown) { return other instanceof Id && other.n === this.n; }
 *   hashCode() { return this.n; }
 * }
 * equal(new Id(1), new Id(1)); // => true
 */
export interface Equatable {
  equals(other: unknown): boolean;
  hashCode(): number;
}

/** Ruby's truthiness, by which an element is judged: `0` and `""` are true. */
export function isTruthy(value: unknown): boolean {
  return value != null && value !== false;
}

export function isObject(value: unknown): value is object {
  return typeof value === "object" && value !== null;
}

/**
 * Tells whether a value is a Map, from this realm or another, or a proxy that stands for one.
 *
 * @example
 * isMap(new Map()); // => true
 */
export function isMap(value: unknown): value is Map<unknown, unknown> {
  const tag = (value as Tagged | undefined)?.[Symbol.toStringTag];
  // A subclass may have a tag of its own.
  return tag !== undefined && (tag === "Map" || value instanceof Map);
}

export function isSet(value: unknown): value is Set<unknown> {
  const tag = (value as Tagged | undefined)?.[Symbol.toStringTag];
  return tag !== undefined && (tag === "Set" || value instanceof Set);
}

/** Tells whether an object only stands for a Map or a Set, as those of MobX and Valtio do. */
export function isStandIn(value: object): boolean {
  if (!(isMap(value) || isSet(value)) || value instanceof Map || value instanceof Set) return false;
  // Another realm's Map has a tag that is not beside a `toJSON`.
  return holderOf(value, Symbol.toStringTag) === holderOf(value, "toJSON");
}

/** Finds the object in a prototype chain that has a property as its own. */
export function holderOf(value: object | null, key: PropertyKey): object | undefined {
  while (value && !Object.hasOwn(value, key)) value = Object.getPrototypeOf(value);
  return value ?? undefined;
}

export function isRegExp(value: unknown): value is RegExp {
  return value instanceof RegExp || Object.prototype.toString.call(value) === "[object RegExp]";
}

/**
 * Tells whether a value is a Date, from this realm or another.
 *
 * @example
 * isDate(new Date()); // => true
 */
export function isDate(value: unknown): value is Date {
  return value instanceof Date || Object.prototype.toString.call(value) === "[object Date]";
}

export function isTemporal(value: unknown): value is TemporalValue {
  const tag = isObject(value) && (value as TemporalValue)[Symbol.toStringTag];
  return typeof tag === "string" && tag.startsWith("Temporal.");
}

/** Tells whether an object is a record: it is of no class, and inherits nothing beyond what every object does. */
export function isPlainObject(value: object): boolean {
  const prototype: object | null = Object.getPrototypeOf(value);
  // The third test admits another realm's Object.prototype.
  if (prototype === Object.prototype || prototype === null || Object.getPrototypeOf(prototype) === null) return true;
  return addsNothing(prototype) && isPlainObject(prototype);
}

function addsNothing(prototype: object): boolean {
  if (!Object.hasOwn(prototype, "constructor")) return Reflect.ownKeys(prototype).length === 0;
  // The prototype of `process.env` has only a native constructor with no name.
  const type = prototype.constructor;
  return type?.name === "" && Reflect.ownKeys(prototype).length === 1 && `${type}`.includes("[native code]");
}

/** Returns how an object compares, or nothing when it is only equal to itself. */
export function kindOf(value: object): Kind | undefined {
  if (Array.isArray(value)) return "array";
  const tagged = value as Tagged;
  if (isMap(tagged)) return "map";
  if (isSet(tagged)) return "set";
  const custom = typeof tagged.equals === "function" && typeof tagged.hashCode === "function";
  if (!custom && isPlainObject(value)) return "record";
  if (value instanceof Date) return custom ? "custom" : "date";
  if (definitionOf(value, "key")) return "defined";
  if (custom) return "custom";
  if (isWrapped(value)) return "sort key";
  return isTemporal(value) ? "temporal" : isDate(value) ? "date" : undefined;
}

/**
 * Lists an object's own enumerable keys, symbols included.
 *
 * @example
 * ownKeys({ a: 1, b: 2 }); // => ["a", "b"]
 */
export function ownKeys(object: object): (string | symbol)[] {
  const keys: (string | symbol)[] = Object.keys(object);
  const symbols = Object.getOwnPropertySymbols(object);
  for (let i = 0; i < symbols.length; i++)
    if (Object.prototype.propertyIsEnumerable.call(object, symbols[i])) keys.push(symbols[i]);
  return keys;
}

/**
 * Names the class Ruby would see in a value, for messages.
 *
 * @example
 * [1, 1.5, null, {}].map(className); // => ["Integer", "Float", "NilClass", "Hash"]
 */
export function className(value: unknown): string {
  if (value == null) return "NilClass";
  if (typeof value === "boolean") return value ? "TrueClass" : "FalseClass";
  if (typeof value === "bigint" || Number.isInteger(value)) return "Integer";
  const ours = (value as Tagged)[RUBY_NAME] as string | undefined;
  if (ours) return ours;
  const name: string = Object.getPrototypeOf(value)?.constructor?.name ?? "Object";
  const tag = (value as Tagged)[Symbol.toStringTag];
  // A generator has no name, an array's iterator is an Object, and Immutable has a Map that is not one.
  if (typeof tag === "string" && tag !== "Map" && /^(|Object|Iterator|Map)$/.test(name)) return tag;
  if (name === "Object" || name === "Map") return "Hash";
  return name === "Number" ? "Float" : name === "Function" ? "Proc" : name || "an anonymous class";
}
