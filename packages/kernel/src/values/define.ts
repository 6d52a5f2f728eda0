/**
 * Adds methods as `class` would: not enumerable.
 *
 * @example
 * const target = {};
 * define(target, { one: () => 1 });
 * Object.keys(target); // => []
 */
export function define(target: object, methods: object): void {
  for (const name of Reflect.ownKeys(methods))
    Object.defineProperty(target, name, { value: methods[name as never], writable: true, configurable: true });
}
