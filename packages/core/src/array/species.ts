import { growable, inGeneralLayout } from "@ruby-collections/kernel/internal";
import { RUBY } from "../results.js";
import { RubyArray } from "./ruby-array.js";

/** Makes the result of a native method, as the specification's ArraySpeciesCreate does. Its first place may hold `undefined` and not a hole. */
export function create(array: unknown[], length: number): unknown[] {
  if (array.constructor === RubyArray) return length > 0 ? inGeneralLayout(new RubyArray(length)) : RUBY.list(0);
  return new (speciesOf(array))(length);
}

function speciesOf(array: unknown[]): ArrayConstructor {
  const type = (Array.isArray(array) && (array.constructor as ArrayConstructor | undefined)) || Array;
  // Hermes has no `Symbol.species`. For one of our arrays it would give the class itself.
  return Symbol.species in Object(type) ? type[Symbol.species] || Array : array instanceof RubyArray ? type : Array;
}

/** Gives the result of a native method the receiver's class, on an engine that has not done so. */
export function withSpecies(array: unknown[], result: unknown[]): unknown[] {
  if (result.constructor !== Array || speciesOf(array) === Array) return result;
  const copy = new (speciesOf(array))(result.length);
  result.forEach((element, i) => (copy[i] = element));
  return copy;
}

/** The same for a result whose size is not known yet, to be finished by `trim`. */
export function createGrowable(array: unknown[], most: number): unknown[] {
  return array.constructor === RubyArray ? growable(RUBY, most) : create(array, 0);
}
