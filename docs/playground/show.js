// Writes a value as the manual does after `// =>`.
import stringifyObject from "stringify-object";

const OPTIONS = { singleQuotes: false, indent: "  ", inlineCharacterLimit: 100, transform };

const isData = (value) => Array.isArray(value) || value instanceof Map || value instanceof Set || value instanceof Date;

/** Mends the text of what has no literal, and puts spaces inside braces. */
function finish(value, text) {
  if (Object.is(value, -0)) return "-0";
  if (typeof value === "function") return `[Function ${value.name || "anonymous"}]`;
  if (typeof value !== "object" || value === null || isData(value) || text === '"[Circular]"') return text;
  if (value instanceof Error) return String(value);
  if (ArrayBuffer.isView(value) && value.join) return `new ${value.constructor.name}([${value.join(", ")}])`;
  const fields = text.replace(/^\{(.+)\}$/, "{ $1 }");
  const kind = Object.getPrototypeOf(value)?.constructor;
  if (!kind || kind === Object) return fields;
  // Ranges and Enumerators describe themselves, and so do Temporal's values, URLs and RegExps.
  if (typeof value.inspect === "function") return value.inspect();
  return value.toString === Object.prototype.toString
    ? `${value[Symbol.toStringTag] ?? kind.name} ${fields}`
    : String(value);
}

function transform(parent, key, text) {
  return finish(parent instanceof Set ? key : parent instanceof Map ? parent.get(key) : parent[key], text);
}

export const show = (value) => finish(value, stringifyObject(value, OPTIONS));
