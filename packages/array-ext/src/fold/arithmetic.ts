import { className, conversionError, describe, isNumeric, toCount } from "@ruby-collections/kernel/internal";
import { plus, repeat } from "../transform/copy.js";

/** Ruby's `+`, which never turns a number into a string. */
export function addValues(a: unknown, b: unknown): unknown {
  return typeof a === "number" && typeof b === "number" ? a + b : addOthers(a, b);
}

function addOthers(a: unknown, b: unknown): unknown {
  if (Array.isArray(a)) return plus(a, b as unknown[]);
  if (typeof a !== "string") return calculate(a, "+", b);
  if (typeof b !== "string") throw conversionError(b, "String");
  return a + b;
}

/** Ruby's `*`. */
export function multiplyValues(a: unknown, b: unknown): unknown {
  if (typeof a === "number" && typeof b === "number") return a * b;
  if (Array.isArray(a)) return repeat(a, b as number);
  return typeof a === "string" ? a.repeat(toCount(b, "negative argument")) : calculate(a, "*", b);
}

function calculate(a: unknown, operator: "+" | "*", b: unknown): number | bigint {
  if (!isNumeric(a)) {
    const receiver = describe(a) === className(a) ? `an instance of ${className(a)}` : describe(a);
    throw new TypeError(`undefined method '${operator}' for ${receiver}`);
  }
  if (!isNumeric(b)) throw new TypeError(`${describe(b)} can't be coerced into ${className(a)}`);
  // A bigint stays exact unless it meets a fraction.
  const exact =
    (typeof a === "bigint" || typeof b === "bigint") && className(a) === "Integer" && className(b) === "Integer";
  if (exact) return operator === "+" ? BigInt(a) + BigInt(b) : BigInt(a) * BigInt(b);
  return operator === "+" ? Number(a) + Number(b) : Number(a) * Number(b);
}
