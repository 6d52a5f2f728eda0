import { SUPPORT } from "./active-support.js";
import { ARRAY } from "./array.js";
import { ENUMERABLE, ENUMERATOR, LAZY } from "./enumerator.js";
import { HASH } from "./hash.js";
import { RANGE, SEQUENCE } from "./range.js";
import { ADDED_IN_4_1 } from "./ruby-4.1.js";
import { SET } from "./set.js";

const CLASSES = {
  Array: ARRAY,
  Hash: HASH,
  Range: RANGE,
  Set: SET,
  Enumerable: ENUMERABLE,
  Enumerator: ENUMERATOR,
  "Enumerator::Lazy": LAZY,
  "Enumerator::ArithmeticSequence": SEQUENCE,
};

/** Every method that is compared, with all of its forms. A key in a spec is a list of Ruby's names. */
const specsOf = (classes) =>
  Object.entries(classes).flatMap(([rubyClass, { receivers, inherited, methods }]) => {
    const forms = new Map();
    for (const [names, given] of [...Object.entries(inherited), ...Object.entries(methods)]) {
      for (const method of names.split(" ")) forms.set(method, [...(forms.get(method) ?? []), ...given]);
    }
    return [...forms].map(([method, all]) => ({ rubyClass, method, receivers, forms: all }));
  });

export const SPECS = specsOf(CLASSES);
export const SUPPORT_SPECS = specsOf(SUPPORT);
export const SPECS_OF_4_1 = specsOf(ADDED_IN_4_1);
