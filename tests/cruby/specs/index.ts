import { ARRAY } from "./array.js";
import { ENUMERABLE, ENUMERATOR, LAZY } from "./enumerator.js";
import { HASH } from "./hash.js";
import { RANGE, SEQUENCE } from "./range.js";

const CLASSES = {
  Array: ARRAY,
  Hash: HASH,
  Range: RANGE,
  Enumerable: ENUMERABLE,
  Enumerator: ENUMERATOR,
  "Enumerator::Lazy": LAZY,
  "Enumerator::ArithmeticSequence": SEQUENCE,
};

/** Every method that is compared, with all of its forms. A key in a spec is a list of Ruby's names. */
export const SPECS = Object.entries(CLASSES).flatMap(([rubyClass, { receivers, inherited, methods }]) => {
  const forms = new Map();
  for (const [names, given] of [...Object.entries(inherited), ...Object.entries(methods)]) {
    for (const method of names.split(" ")) forms.set(method, [...(forms.get(method) ?? []), ...given]);
  }
  return [...forms].map(([method, all]) => ({ rubyClass, method, receivers, forms: all }));
});
