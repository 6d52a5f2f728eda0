import { dig } from "./dig.js";
import { digStrict, findAt } from "./strict.js";

/** The three as methods, which the classes and the polyfill's entries share. `Digging`, in core, has their types. */
export const DIG_METHODS = {
  dig(this: unknown, ...path: unknown[]): unknown {
    return dig(this, ...path);
  },
  digStrict(this: unknown, ...path: unknown[]): unknown {
    return digStrict(this, ...path);
  },
  findAt(this: unknown, ...path: unknown[]): unknown {
    return findAt(this, ...path);
  },
};
