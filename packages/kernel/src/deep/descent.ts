import { ArgumentError } from "../errors.js";
import { checkDepth, checkSize } from "../limits.js";
import { storageOfNested } from "../storage.js";
import { className, isObject } from "../values/kinds.js";

// Shared parts are copied each time they are met, so a small input can stand for a vast one. That is looked into once
// this many containers have been entered.
const MANY = 1 << 16;

/** Visits what a container holds. Any other object holds nothing. */
export type EachPart = (container: object, visit: (part: unknown) => void) => void;

export function eachValue(container: object, visit: (part: unknown) => void): void {
  if (!Array.isArray(container)) storageOfNested(container)?.walk(container, (_, value) => void visit(value));
  else for (let i = 0, length = checkSize(container.length); i < length; i++) visit(container[i]);
}

interface Options {
  /** The parts that the walk goes into. By default, elements and values. */
  eachPart?: EachPart;
  /** Set when the walk may leave a part out, so that a cycle is an error only once it is entered. */
  mayShareCycles?: boolean;
}

/** Keeps a walk through nested arrays and hashes within the limits of depth and size, and out of cycles. */
export class Descent {
  /** The containers that lead to the current one, outermost first. */
  readonly #open: object[] = [];
  #entered = 0;

  /** @param action What cannot be done to a cycle, for the error. */
  constructor(
    readonly action: string,
    readonly options: Options = {},
  ) {}

  enter(container: object): void {
    if (this.#open.includes(container)) this.#refuseCycle(container);
    checkDepth(this.#open.push(container));
    if (++this.#entered === MANY) this.#unfoldedSize(this.#open[0], [], new Map());
  }

  leave(): void {
    this.#open.pop();
  }

  #refuseCycle(container: object): never {
    throw new ArgumentError(`tried to ${this.action} recursive ${className(container)}`);
  }

  /** Counts the values that a copy would hold, without going through a large shared part twice, and refuses too many. */
  #unfoldedSize(value: unknown, open: object[], known: Map<object, number>): number {
    if (!isObject(value)) return 1;
    const { eachPart = eachValue, mayShareCycles } = this.options;
    if (open.includes(value)) return mayShareCycles ? 1 : this.#refuseCycle(value);
    let size = known.get(value) ?? 1;
    if (size > 1) return size;
    checkDepth(open.push(value));
    eachPart(value, (part) => (size += this.#unfoldedSize(part, open, known)));
    open.pop();
    if (size > 64) known.set(value, checkSize(size));
    return size;
  }
}
