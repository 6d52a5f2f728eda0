interface Link<T> {
  value: T;
  behind: Link<T> | undefined;
}

/** First in, first out. An array's `shift` turns slow when the array is long. */
export class Queue<T> {
  size = 0;
  #head: Link<T> | undefined;
  #tail: Link<T> | undefined;

  get first(): T | undefined {
    return this.#head?.value;
  }

  push(value: T): void {
    const link: Link<T> = { value, behind: undefined };
    if (this.size++ > 0) this.#tail!.behind = link;
    else this.#head = link;
    this.#tail = link;
  }

  /** It must not be empty. */
  shift(): T {
    const link = this.#head!;
    this.#head = link.behind;
    // An old link that still pointed on would keep all later ones from being collected early.
    link.behind = undefined;
    this.size--;
    return link.value;
  }
}
