import { growable, MOST_GENERAL } from "@ruby-collections/kernel/internal";
import { RUBY } from "../results.js";
import { RubyArray } from "./ruby-array.js";

/** Makes the result of a native method, as the specification's ArraySpeciesCreate does. Its first place may hold `undefined` and not a hole. */
export function create(array: unknown[], length: number): unknown[] {
  if (array.constructor === RubyArray) return length > MOST_GENERAL ? new RubyArray(length) : RUBY.list(length);
  return new ((Array.isArray(array) && (array.constructor as ArrayConstructor | undefined)?.[Symbol.species]) || Array)(
    length,
  );
}

/** The same for a result whose size is not known yet, to be finished by `trim`. */
export function createGrowable(array: unknown[], most: number): unknown[] {
  return array.constructor === RubyArray ? growable(RUBY, most) : create(array, 0);
}
