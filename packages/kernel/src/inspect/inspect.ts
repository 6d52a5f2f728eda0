import { checkDepth, checkSize } from "../limits.js";
import { definedKey } from "../values/defined.js";
import { className, isObject, kindOf, ownKeys } from "../values/kinds.js";
import { ellipsize, inspectPrimitive } from "./primitives.js";

interface Printed {
  text: string;
  elements: number;
}

type Sized = { length?: number; size?: number };

// The walk in progress. It outlives one call, since an object's own `inspect` may call ours.
const open: object[] = [];
let printed: Map<object, Printed> | undefined;
let elements = 0;
let cycles = 0;
let budget = Infinity;

/**
 * Writes a value as Ruby 4.0's `inspect` does. An object with an `inspect` method writes itself.
 *
 * @example
 * inspect([1, null, { a: "b" }]); // => '[1, nil, {"a" => "b"}]'
 */
export function inspect(value: unknown): string {
  if (typeof value === "function") return "#<Proc>";
  if (isObject(value)) return inspectObject(value);
  return inspectPrimitive(typeof value === "string" ? value.slice(0, 2 * budget) : value);
}

/**
 * Like `inspect`, cut to a length fit for a message. It stays quick however large or deep the value is.
 *
 * @example
 * brief([1, 2, 3, 4, 5], 10); // => "[1, 2, ..."
 */
export function brief(value: unknown, length = 65): string {
  const outer = budget;
  budget = length;
  try {
    return ellipsize(inspect(value), length);
  } finally {
    budget = outer;
  }
}

function inspectObject(value: object): string {
  const kind = kindOf(value);
  if (kind === "date") return inspectDate(value as Date);
  if (kind === "temporal" || value instanceof RegExp) return `${value}`;
  if (value instanceof Error && kind !== "defined") return `#<${value}>`;
  const selfPrinting =
    kind !== "array" &&
    kind !== "map" &&
    kind !== "set" &&
    typeof (value as { inspect?: unknown }).inspect === "function";
  const [opening, closing] =
    kind === "array"
      ? "[]"
      : kind === "set"
        ? ["Set[", "]"]
        : kind === "map" || kind === "record"
          ? "{}"
          : [`#<${className(value)} `, ">"];
  if (open.includes(value)) {
    cycles++;
    return `${opening}...${closing}`;
  }

  // Reusing the text of a shared subtree lets an oversized tree be refused before it fills the memory.
  const earlier = printed?.get(value);
  if (earlier) {
    checkSize((elements += earlier.elements));
    return earlier.text;
  }

  const elementsBefore = elements;
  const cyclesBefore = cycles;
  open.push(value);
  try {
    checkDepth(open.length);
    const text =
      kind === "defined"
        ? inspect(definedKey(value))
        : selfPrinting
          ? `${(value as { inspect(): string }).inspect()}`
          : enclose(opening, inspectContents(value, kind), closing);
    if (cycles === cyclesBefore && elements - elementsBefore > 256) {
      (printed ??= new Map()).set(value, { text, elements: elements - elementsBefore });
    }
    return text;
  } finally {
    open.pop();
    if (open.length === 0) {
      printed = undefined;
      elements = 0;
    }
  }
}

// Only ever joins, so that the engine can share the text of a repeated subtree instead of copying it.
function enclose(opening: string, contents: string, closing: string): string {
  return (contents ? opening + contents : opening.trimEnd()) + closing;
}

// One loop with no callbacks, since a browser's stack must hold these frames for each of 1,000 levels.
function inspectContents(value: object, kind: string | undefined): string {
  const isList = kind === "array" || kind === "set";
  const items = (isList || kind === "map" ? value : ownKeys(value)) as Iterable<never> & Sized;
  if (budget === Infinity) checkSize((elements += items.length ?? items.size!));
  let text = "";
  let separator = "";
  for (const item of items) {
    // Every element takes at least one character, so past the budget the rest would be cut anyway.
    if (budget !== Infinity && elements++ > budget) break;
    if (isList) text += separator + inspect(item);
    else if (kind === "map") text += separator + inspectKey(item[0]) + inspect(item[1]);
    else text += separator + (kind === "record" ? inspectKey(item) : `@${String(item)}=`) + inspect(value[item]);
    separator = ", ";
  }
  return text;
}

function inspectKey(key: unknown): string {
  return typeof key === "symbol" ? `${inspect(key).slice(1)}: ` : `${inspect(key)} => `;
}

function inspectDate(date: Date): string {
  return isNaN(+date)
    ? "Invalid Date"
    : date
        .toISOString()
        .replace("T", " ")
        .replace(/(\.000)?Z/, " UTC");
}
