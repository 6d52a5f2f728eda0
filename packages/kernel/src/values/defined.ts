import { RUBY_NAME } from "./brand.js";
import { definitionOf, type ValueDefinition } from "./definitions.js";
import { className, isObject, isPlainObject, kindOf } from "./kinds.js";

/** Returns what stands for a value whose class has a `key`. */
export function definedKey(value: object): unknown {
  const definition = definitionOf(value, "key")!;
  const key = definition.key!(value);
  if (isObject(key) && definitionOf(key, "key") === definition)
    throw new TypeError(`the key of a ${className(value)} must be something other than a ${className(key)}`);
  return key;
}

/** The end of an error's message, when the cause may be a class that we have not been told about. */
export function defineValueHint(value: unknown, part: keyof ValueDefinition<object>): string {
  const foreign = isObject(value) && !isPlainObject(value) && (kindOf(value) ?? "defined") === "defined";
  return foreign && !(RUBY_NAME in value) && !("compareTo" in value && part === "compare") && !definitionOf(value, part)
    ? `; teach us its class with defineValue(${className(value)}, { ${part} })`
    : "";
}
