import type { Maker } from "@ruby-collections/kernel/internal";

/** A hash being built, in which the same keys are looked up again and again. */
export class Buckets<K, V> {
  declare readonly hash: Map<K, V>;
  // Small whole numbers are common keys, and an array finds them quicker than a Map.
  declare readonly numbered: (V | undefined)[];

  constructor(make: Maker) {
    this.hash = make.hash();
    this.numbered = [];
  }

  /** The key must have come from `claimKey`, here and in `open`. */
  find(key: K): V | undefined {
    if (isSmall(key)) return this.numbered[key & 255];
    // The hash's own `get` would work out a claimed key's code again.
    return typeof key === "object" ? Map.prototype.get.call(this.hash, key) : this.hash.get(key);
  }

  open(key: K, bucket: V): void {
    if (typeof key === "object") Map.prototype.set.call(this.hash, key, bucket);
    else this.hash.set(key, bucket);
    if (isSmall(key)) this.numbered[key & 255] = bucket;
  }
}

function isSmall(key: unknown): key is number {
  return typeof key === "number" && (key & 255) === key;
}
