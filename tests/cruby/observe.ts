// Runs a call and describes what happened, in the form that support.rb gives for Ruby's side.
import { Enumerable, Enumerator, Lazy, RubyRange } from "ruby-collections";

const ITEMS = 12;

/** The call under way, which blocks record themselves in. */
export const current = { receiver: undefined, calls: [], twin: undefined };

export function encode(value, open = []) {
  if (open.includes(value)) return "cycle";
  const inner = (item) => encode(item, [...open, value]);
  if (value == null) return null;
  if (typeof value === "bigint" || Number.isInteger(value)) {
    return Math.abs(Number(value)) < 2 ** 53 ? Number(value) + 0 : { big: `${BigInt(value)}` };
  }
  if (typeof value === "number") return isFinite(value) ? value : { float: `${value}` };
  if (typeof value === "function") return "function";
  if (typeof value !== "object") return value;
  if (Array.isArray(value)) return Array.from(value, inner);
  if (value instanceof Uint8Array) return { bytes: [...value] };
  if (value instanceof Set) return { set: [...value].map(inner) };
  if (value instanceof RubyRange) return { range: [inner(value.begin), inner(value.end), value.excludeEnd] };
  if (value instanceof Enumerator) {
    return { lazy: value instanceof Lazy, size: attempt(() => value.size), items: attempt(() => value.first(ITEMS)) };
  }
  if (value instanceof Map || Object.getPrototypeOf(value) === Object.prototype) {
    const settings = value instanceof Map ? value : {};
    return {
      hash: (value instanceof Map ? [...value] : Object.entries(value)).map(inner),
      default: inner(settings.default),
      proc: !!settings.defaultProc,
      identity: !!settings.comparesByIdentity?.(),
    };
  }
  return isIterator(value) ? { items: attempt(() => Enumerator.from(value).first(ITEMS)) } : `${value}`;
}

const isIterator = (value) => typeof value?.next === "function";

export function attempt(call) {
  try {
    return encode(call());
  } catch (error) {
    // A failed comparison goes on after Ruby's message. tests/models/sort-keys.test.ts checks that part.
    return {
      error: error.name,
      message: error.message.replace(/(?<=^comparison of .* failed)( \(at position|; to ).*/, ""),
    };
  }
}

export function observe(receiver, call) {
  Object.assign(current, { receiver, calls: [] });
  let value;
  const outcome = attempt(() => {
    value = call(receiver);
    return value === receiver ? "the receiver" : isIterator(value) ? undefined : value;
  });
  const after = receiver instanceof Enumerator ? null : encode(receiver);
  const result = value !== receiver && isIterator(value) ? encode(value) : outcome;
  return { value, seen: { result, receiver: after, calls: current.calls } };
}

export function record(...args) {
  if (current.calls.push(encode(args)) > 50_000) throw new Error("endless");
}

export function weight(value) {
  if (typeof value === "number" || typeof value === "bigint") return Math.floor(Number(value));
  if (typeof value === "string") return [...value].length + (value.codePointAt(0) ?? 0);
  if (Array.isArray(value)) return value.reduce((total, item) => total + weight(item), value.length);
  return value instanceof Map ? value.size : value == null || value === false ? 0 : 1;
}

export class Bag extends Enumerable {
  constructor(items) {
    super();
    this.items = items;
  }
  *[Symbol.iterator]() {
    yield* this.items;
  }
  toString() {
    return this.inspect();
  }
}

export class Version {
  constructor(n) {
    this.n = n;
  }
  compareTo(other) {
    return other instanceof Version ? this.n - other.n : undefined;
  }
  succ() {
    return new Version(this.n + 1);
  }
  equals(other) {
    return this.compareTo(other) === 0;
  }
  hashCode() {
    return this.n;
  }
  inspect() {
    return `v${this.n}`;
  }
  toString() {
    return this.inspect();
  }
}
