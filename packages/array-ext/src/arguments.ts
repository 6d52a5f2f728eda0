import { conversionError } from "@ruby-collections/kernel/internal";

export function checkArray(value: unknown): asserts value is readonly unknown[] {
  if (!Array.isArray(value)) throw conversionError(value, "Array");
}
