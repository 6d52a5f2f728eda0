import { Enumerable, RubyArray } from "@ruby-collections/core";
import type { Block } from "@ruby-collections/core/internal";
import { ArgumentError } from "@ruby-collections/kernel";
import { checkBlock, isNumeric, popBlock } from "@ruby-collections/kernel/internal";
import { ArithmeticSequence } from "../arithmetic-sequence.js";
import { enumerate } from "../call-enumerator.js";
import type { RubyRange } from "../ruby-range.js";
import { cannotIterate, elements, unit } from "../stepping/elements.js";
import { Counter, type Integers, integersOf } from "../stepping/integers.js";
import { counting, isInteger, progression } from "../stepping/numbers.js";
import { stepper } from "../stepping/step.js";

// The methods of RubyRange that go through its elements.

type Range = RubyRange<unknown>;

export function sizeOfRange(range: Range): number | undefined {
  if (!isInteger(range.begin)) return void elements(range);
  return (integersOf(range, unit(range)) ?? progression(range, unit(range))).size;
}

export function iterate(range: Range): object {
  const integers = integersOf(range, unit(range));
  return integers ? new Counter(integers) : elements(range);
}

export function each(range: Range, integers: Integers | undefined, block: Block): unknown {
  if (!integers) return Reflect.apply(Enumerable.prototype.each, range, [block]);
  checkBlock(block);
  for (let i = 0, n = integers.first; i < integers.size; i++, n += integers.step) block(n);
  return range;
}

export function reverseEach(range: Range, block: unknown): unknown {
  const size = (): number | undefined => {
    if (range.end === undefined) throw cannotIterate(undefined);
    return range.begin === undefined && isInteger(range.end) ? Infinity : range.size;
  };
  const backwards = (): Iterable<unknown> => {
    if (size() === undefined) return RubyArray.from(range).reverse();
    if (range.begin === undefined)
      return elements({ begin: range.end, end: null, excludeBegin: range.excludeEnd, descending: !range.descending });
    const integers = integersOf(range, unit(range));
    if (integers) return integers.reversed();
    const numbers = progression(range, unit(range));
    return counting(numbers.size, numbers.fromEnd);
  };
  return enumerate([range, "reverse_each"], block, backwards, size);
}

export function step(range: Range, args: unknown[]): unknown {
  const block = popBlock(args);
  if (!isNumeric(range.begin ?? range.end)) return enumerate([range, "step", ...args], block, stepper(range, args));
  const sequence = new ArithmeticSequence(range, ...(args as []));
  if (!block) return sequence;
  if (range.begin === undefined) throw new ArgumentError("#step iteration for beginless ranges is meaningless");
  sequence.each(block);
  return range;
}

export function toA(range: Range, integers: Integers | undefined): unknown {
  if (range.end === undefined) throw new RangeError("cannot convert endless range to an array");
  return integers?.list() ?? Enumerable.prototype.toA.call(range);
}
