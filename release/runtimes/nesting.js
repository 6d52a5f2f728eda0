// An engine's stack must hold our 1,000 levels, so that the limit gives our error, and not the engine's own.
import {
  compare,
  deepCompact,
  deepDup,
  deepFreeze,
  equal,
  hashCode,
  inspect,
  RubyArray,
  RubyHash,
  toPlain,
} from "../../dist/index.js";
import { deepMerge, deepTransformKeys, deepTransformValues } from "../../dist/hash-ext/index.js";

const WRAPPERS = {
  arrays: (inner) => [inner],
  objects: (inner) => ({ inner }),
  Maps: (inner) => new Map([["inner", inner]]),
  Sets: (inner) => new Set([inner]),
};

const CALLS = {
  equal: (make) => equal(make(), make()),
  hashCode: (make) => hashCode(make()),
  inspect: (make) => inspect(make()),
  compare: (make) => compare(make(), make()),
  key: (make) => new RubyHash().set(make(), 1).get(make()),
  flatten: (make) => RubyArray.of(make()).flatten(),
  deepDup: (make) => deepDup(make()),
  deepCompact: (make) => deepCompact([make()]),
  deepFreeze: (make) => deepFreeze(make()),
  deepMerge: (make) => deepMerge({ top: make() }, { top: make() }),
  deepTransformKeys: (make) => deepTransformKeys([make()], String),
  deepTransformValues: (make) => deepTransformValues([make()], Boolean),
  toPlain: (make) => toPlain(make()),
};

export const failures = [];
for (const [kind, wrap] of Object.entries(WRAPPERS))
  for (const [name, call] of Object.entries(CALLS))
    for (const depth of [990, 3000])
      try {
        call(() => Array.from({ length: depth }).reduce(wrap, 1));
      } catch (error) {
        if (depth < 1000 || !/^RangeError: nesting exceeds/.test(error))
          failures.push(`${name} of ${depth} ${kind}: ${error}`);
      }
