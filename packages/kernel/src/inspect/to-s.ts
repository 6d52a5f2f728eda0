import { isObject, kindOf } from "../values/kinds.js";
import { inspect } from "./inspect.js";

/**
 * Ruby's `to_s`: nil is empty, a string is itself, and an object's own `toString` is honoured.
 *
 * @example
 * [null, "a", [1]].map(toS); // => ["", "a", "[1]"]
 */
export function toS(value: unknown): string {
  if (typeof value === "string" || value == null) return value ?? "";
  if (typeof value === "symbol") return value.description ?? "";
  const instance = isObject(value) && ["custom", "defined", undefined].includes(kindOf(value));
  return instance && value.toString && value.toString !== Object.prototype.toString ? `${value}` : inspect(value);
}
