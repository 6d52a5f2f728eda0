import { conversionError } from "@ruby-collections/kernel";

export function checkArray(value: unknown): asserts value is readonly unknown[] {
  if (!Array.isArray(value)) throw conversionError(value, "Array");
}

/** Ruby's truthiness, by which an element is judged: `0` and `""` are true. */
export function isTruthy(value: unknown): boolean {
  return value != null && value !== false;
}
