import { checkDepth } from "../limits.js";

// Below this many nested pairs, remembering them costs more than comparing them again.
const REMEMBER_AFTER = 256;

/**
 * Guards a recursive comparison against cycles, depth and shared subtrees. The state outlives one call, so
 * it also covers recursion that passes through a user's own `equals` or `compareTo`.
 *
 * @param same The result for two values that match, which is also the result for a pair that is still being compared.
 */
export function guardPairs<R>(same: R, compare: (a: object, b: object) => R): (a: object, b: object) => R {
  const open: object[] = [];
  let matched: Map<object, object> | undefined;
  let visits = 0;

  return (a, b) => {
    if (matched?.get(a) === b) return same;
    for (let i = 0; i < open.length; i += 2) if (open[i] === a && open[i + 1] === b) return same;
    checkDepth(open.length / 2 + 1);
    open.push(a, b);
    const before = visits++;
    try {
      const result = compare(a, b);
      // A mismatch may disprove a pair that earlier matches took on trust.
      if (result !== same) matched = undefined;
      else if (visits - before > REMEMBER_AFTER) (matched ??= new Map()).set(a, b);
      return result;
    } finally {
      open.pop();
      open.pop();
      if (open.length === 0) {
        matched = undefined;
        visits = 0;
      }
    }
  };
}
