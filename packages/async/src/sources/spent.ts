import { ArgumentError } from "@ruby-collections/kernel";
import { className } from "@ruby-collections/kernel/internal";

/** The streams and generator objects that a pass has ended. */
const spent = /* @__PURE__ */ new WeakSet<object>();

/** Notes that a source has been ended, and tells whether this is the first time. */
export function spend(source: object): boolean {
  return !spent.has(source) && !!spent.add(source);
}

export function refuseSpent(source: object): void {
  if (spent.has(source))
    throw new ArgumentError(
      `this ${className(source)} can be read only once, and a pass has already ended it; ` +
        "keep its elements with toA, or open a new one for each pass",
    );
}
