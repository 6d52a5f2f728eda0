import { ArgumentError } from "../errors.js";
import { checkDepth, checkSize } from "../limits.js";
import { storageOfNested } from "../storage.js";
import { className, isObject } from "../values/kinds.js";

// Shared parts are copied each time they are met, so a small input can stand for a vast one. That is looked into once
// this many containers have been entered.
const MANY = 1 << 16;

/** Keeps a walk through nested arrays and hashes within the limits of depth and size. */
export class Descent {
  /** The containers that lead to the current one, outermost first. */
  readonly open: object[] = [];
  #entered = 0;

  /** @param action What cannot be done to a cycle, for the error. */
  constructor(readonly action: string) {}

  enter(container: object): void {
    if (this.open.includes(container))
      throw new ArgumentError(`tried to ${this.action} recursive ${className(container)}`);
    checkDepth(this.open.push(container));
    if (++this.#entered === MANY) unfoldedSize(this.open[0], [], new Map());
  }

  leave(): void {
    this.open.pop();
  }
}

/** Counts the values that a copy would hold, without going through a large shared part twice, and refuses too many. */
function unfoldedSize(value: unknown, open: object[], known: Map<object, number>): number {
  if (!isObject(value) || open.includes(value)) return 1;
  let size = known.get(value) ?? 1;
  if (size > 1) return size;
  checkDepth(open.push(value));
  const add = (inner: unknown): void => void (size += unfoldedSize(inner, open, known));
  if (Array.isArray(value)) value.forEach(add);
  else storageOfNested(value)?.walk(value, (_, inner) => add(inner));
  open.pop();
  if (size > 64) known.set(value, checkSize(size));
  return size;
}
