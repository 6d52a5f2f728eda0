import { RubyArray } from "./ruby-array.js";

/** Makes the result of a native method, as the specification's ArraySpeciesCreate does. */
export function create(array: unknown[], length: number): unknown[] {
  if (array.constructor === RubyArray) return new RubyArray(length);
  return new ((Array.isArray(array) && (array.constructor as ArrayConstructor | undefined)?.[Symbol.species]) || Array)(
    length,
  );
}
