import { holderOf } from "@ruby-collections/kernel/internal";

/** date-fns copies a Date with this method, if its class has one. TZDate needs it, to keep its zone. */
const CONSTRUCT = /* @__PURE__ */ Symbol.for("constructDateFrom");

type Copyable = Date & { [CONSTRUCT]?(time: number): Date };

/** Makes a Date of the same class as another, at a given time. */
export function dateLike(model: Copyable, time: number): Date {
  if (model.constructor === Date || isNaN(time)) return new Date(time);
  try {
    const date = model[CONSTRUCT]?.(time) ?? new (model.constructor as DateConstructor)(time);
    // Its constructor may take something other than a time.
    if (+date !== time) date.setTime(time);
    return date;
  } catch {
    return new Date(time);
  }
}

/** Tells whether a subclass decides which day a time is on, as TZDate and UTCDate do. */
export function hasOwnCalendar(date: Date): boolean {
  const parent: object | null = Object.getPrototypeOf(holderOf(date, "getDate") ?? {});
  return !!parent && "getDate" in parent;
}
