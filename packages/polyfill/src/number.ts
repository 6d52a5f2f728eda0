import type { Enumerator } from "@ruby-collections/core";
import { popBlock } from "@ruby-collections/kernel/internal";
import { type ArithmeticSequence, downto, range, times, upto } from "@ruby-collections/range";
import { applyOwn } from "./patch.js";

export type * from "./helper-types.js";

declare global {
  interface Number {
    /**
     * Counts up to a limit. Ruby's `Integer#upto`.
     *
     * @example
     * import "ruby-collections/polyfill/number";
     * (1).upto(3).toA(); // => [1, 2, 3]
     */
    upto(limit: number, block: (n: number) => unknown): number;
    upto(limit: number): Enumerator<number, number>;

    /**
     * Counts down to a limit. Ruby's `Integer#downto`.
     *
     * @example
     * import "ruby-collections/polyfill/number";
     * (3).downto(1).toA(); // => [3, 2, 1]
     */
    downto(limit: number, block: (n: number) => unknown): number;
    downto(limit: number): Enumerator<number, number>;

    /**
     * Counts from 0 to just below the number. Ruby's `Integer#times`.
     *
     * @example
     * import "ruby-collections/polyfill/number";
     * (3).times().map((i) => i * 2); // => [0, 2, 4]
     */
    times(block: (n: number) => unknown): number;
    times(): Enumerator<number, number>;

    /**
     * Counts to a limit, or for ever, in steps that are 1 by default. Ruby's `Numeric#step`.
     *
     * @example
     * import "ruby-collections/polyfill/number";
     * (10).step(1, -3).toA(); // => [10, 7, 4, 1]
     */
    step(
      ...args:
        | [limit: number | null, block: (n: number) => unknown]
        | [limit: number | null, step: number, block: (n: number) => unknown]
    ): number;
    step(limit?: number | null, step?: number): ArithmeticSequence<number>;
  }
}

type Block = (n: number) => unknown;

applyOwn(Number, {
  upto(this: number, limit: number, block: Block) {
    return upto(+this, limit, block);
  },
  downto(this: number, limit: number, block: Block) {
    return downto(+this, limit, block);
  },
  times(this: number, block?: Block) {
    return times(+this, block as Block);
  },
  step(this: number, ...args: unknown[]) {
    const block = popBlock(args);
    const [limit = null, step = 1] = args as [number?, number?];
    const sequence = range(+this, limit).step(step);
    if (!block) return sequence;
    sequence.each(block);
    return +this;
  },
});
