/** Where a branded prototype keeps the name Ruby would give its class. */
export const RUBY_NAME = /* @__PURE__ */ Symbol.for("ruby-collections.class");

/**
 * Makes `instanceof` hold for instances made by another copy of the class, and sets the name messages use for it.
 * Subclasses of an `abstract` one keep their own names.
 *
 * @example
 * class Stack {}
 * class Twin {}
 * brand(Stack, "Stack");
 * brand(Twin, "Stack");
 * new Twin() instanceof Stack; // => true
 */
export function brand(type: { prototype: object }, name: string, abstract = false): void {
  const mark = Symbol.for(`ruby-collections.${name}`);
  Object.defineProperties(type.prototype, {
    [mark]: { value: true },
    [RUBY_NAME]: { value: abstract ? undefined : name },
  });
  Object.defineProperty(type, Symbol.hasInstance, {
    value(this: unknown, value?: Record<symbol, unknown>) {
      // A subclass inherits this function, and must not accept its parent's instances.
      return this === type ? !!value?.[mark] : Function.prototype[Symbol.hasInstance].call(this, value);
    },
  });
}
