import { checkSize } from "@ruby-collections/kernel";

// A larger array gets memory of its own from the system, and pays for it again each time it grows.
const PART = 8192;

/** Collects a result whose size cannot be known first. A large one is made of parts, and joined once. */
export class Builder<T> {
  #full: T[][] | undefined;
  #part: T[] = [];

  add(element: T): void {
    if (this.#part.length === PART) {
      checkSize((this.#full ??= []).push(this.#part) * PART + 1);
      this.#part = [];
    }
    this.#part.push(element);
  }

  finish(): T[] {
    return this.#full ? ([] as T[]).concat(...this.#full, this.#part) : this.#part;
  }
}
