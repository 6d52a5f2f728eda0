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

/** Sets the `length` that `curry` and the like read. It stays as it was released, however the parameters are written. */
export function withLength<F extends object>(length: number, method: F): F {
  return Object.defineProperty(method, "length", { value: length });
}
