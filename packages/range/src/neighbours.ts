import { definitionOf, isDate, isObject } from "@ruby-collections/kernel/internal";
import { isPlainDate } from "./stepping/durations.js";
import { neighbour } from "./stepping/elements.js";

const has = (value: object, method: "succ" | "pred"): boolean =>
  !!definitionOf(value, method) || typeof Reflect.get(value, method) === "function";

/** Tells whether nothing lies between a value and its neighbours. Numbers are a continuum unless `integers` is set. */
export function isDiscrete(value: unknown, integers: boolean): boolean {
  if (!isObject(value)) return typeof value === "bigint" || (integers && typeof value === "number");
  return !isDate(value) && (isPlainDate(value) || (has(value, "succ") && has(value, "pred")));
}

/** Gives the discrete value just above or just below another. It is asked for only where there must be one. */
export function adjacent(value: unknown, direction: 1 | -1): unknown {
  if (typeof value === "number") return value + direction;
  if (typeof value === "bigint") return value + BigInt(direction);
  const method = direction > 0 ? "succ" : "pred";
  return isPlainDate(value) && !has(value, method)
    ? value.add({ days: direction })
    : neighbour(value as object, method);
}
