import { ArgumentError } from "../errors.js";
import { brief } from "../inspect/inspect.js";
import { isAsyncFunction } from "./async.js";
import { type HasRegistry, REGISTRY, type ValueDefinition } from "./definitions.js";
import { isObject, isPlainObject } from "./kinds.js";

const PARTS = ["key", "compare", "succ", "pred"];

/**
 * Teaches every copy of the package someone else's class, subclasses included, without touching it. Call it before any
 * of its values becomes a key. A later call for the same class adds to the earlier ones.
 *
 * @throws TypeError or ArgumentError when the class or the definition cannot be used.
 * @example
 * class Money {
 *   constructor(readonly cents: number) {}
 * }
 * defineValue(Money, { key: (money) => money.cents, compare: (a, b) => a.cents - b.cents });
 * RubyArray.of(new Money(5), new Money(1), new Money(5)).uniq().rbSort().inspect(); // => "[1, 5]"
 */
export function defineValue<T extends object>(
  type: { readonly prototype: T },
  definition: ValueDefinition<NoInfer<T>>,
): void {
  if (typeof type !== "function" || !isObject((type as { prototype?: unknown }).prototype))
    throw new TypeError(`defineValue takes a class, not ${brief(type)}`);
  const { prototype, name } = type as { prototype: object; name: string };
  if (isBuiltIn(prototype)) throw new ArgumentError(`${name} cannot be redefined, as its values have rules already`);
  if (!isObject(definition) || !isPlainObject(definition))
    throw new TypeError(`a definition must be an object such as { key, compare }, not ${brief(definition)}`);
  const parts = Object.entries(definition).filter(([, given]) => given !== undefined);
  for (const [part, given] of parts) {
    if (!PARTS.includes(part)) throw new ArgumentError(`a definition has ${PARTS.join(", ")}, and no ${brief(part)}`);
    if (typeof given !== "function" || isAsyncFunction(given))
      throw new TypeError(`${part} must be a function that is not async, not ${brief(given)}`);
  }
  if (!(REGISTRY in globalThis)) Object.defineProperty(globalThis, REGISTRY, { value: new WeakMap() });
  const registry = (globalThis as HasRegistry)[REGISTRY]!;
  registry.set(prototype, { ...registry.get(prototype), ...Object.fromEntries(parts) });
}

function isBuiltIn(prototype: object): boolean {
  const descends = (type: { prototype: object }): boolean =>
    prototype === type.prototype || Object.prototype.isPrototypeOf.call(type.prototype, prototype);
  return (
    prototype === Object.prototype || [Array, Map, Set, Date, Number, String, Boolean, BigInt, Symbol].some(descends)
  );
}
