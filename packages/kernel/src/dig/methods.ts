import { digAlong } from "./dig.js";
import { follow } from "./strict.js";

/** The three as methods, which the classes and the polyfill's entries share. `Digging`, in core, has their types. */
export const DIG_METHODS = {
  dig(this: unknown, ...path: unknown[]): unknown {
    return digAlong(this, path);
  },
  digStrict(this: unknown, ...path: unknown[]): unknown {
    return follow(this, path, false);
  },
  findAt(this: unknown, ...path: unknown[]): unknown {
    return follow(this, path, true);
  },
};
