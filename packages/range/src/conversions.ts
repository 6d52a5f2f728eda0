import { inspect, type RangeLike } from "@ruby-collections/kernel";

/** How JavaScript and Node turn a range or a sequence into a primitive. */
export const conversions = {
  // The native `slice` would otherwise read a range as NaN, and so as 0.
  [Symbol.toPrimitive](this: RangeLike, hint: string): string {
    if (hint !== "number") return this.toString();
    throw new TypeError(`${inspect(this)} is not a number; to slice a native array by a range, use rbSlice`);
  },

  [Symbol.for("nodejs.util.inspect.custom")](this: RangeLike): string {
    return inspect(this);
  },
};
