import { inspect } from "./inspect.js";

/**
 * Writes a call as Ruby shows it in an Enumerator, under the method's Ruby name.
 *
 * @example
 * inspectCall([1, 2], "eachSlice", [2]); // => "[1, 2]:each_slice(2)"
 */
export function inspectCall(receiver: unknown, method: string, args: unknown[], show = inspect): string {
  return `${show(receiver)}:${rubyNameOf(method)}${args.length > 0 ? `(${args.map((arg) => show(arg)).join(", ")})` : ""}`;
}

export function rubyNameOf(method: string): string {
  return method.replace(/Bang$/, "!").replace(/[A-Z]/g, "_$&").replace(/^rb_/, "").toLowerCase();
}
