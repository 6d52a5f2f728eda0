import { type Maker, NATIVE } from "@ruby-collections/kernel/internal";

/** A hash being built, in which the same keys are looked up again and again. */
export class Buckets<K, V> {
  declare readonly hash: Map<K, V>;
  // Small whole numbers are common keys, and an array finds them quicker than a Map.
  declare readonly numberedBelow: number;
  declare numbered: (V | undefined)[] | undefined;

  /** @param expected How many elements there are, or 0. The array must not take longer to make than they do to read. */
  constructor(make: Maker, expected: number) {
    this.hash = make.hash();
    this.numberedBelow = Math.min(4 * expected || 256, 4096);
    this.numbered = undefined;
  }

  /** The key must have come from `claimKey`, here and in `open`. */
  find(key: K): V | undefined {
    if (isWholeBelow(key, this.numberedBelow)) return this.numbered?.[key | 0];
    // The hash's own `get` would work out a claimed key's code again.
    return typeof key === "object" ? Map.prototype.get.call(this.hash, key) : this.hash.get(key);
  }

  open(key: K, bucket: V): void {
    if (typeof key === "object") Map.prototype.set.call(this.hash, key, bucket);
    else this.hash.set(key, bucket);
    if (isWholeBelow(key, this.numberedBelow)) (this.numbered ??= NATIVE.list(this.numberedBelow))[key | 0] = bucket;
  }
}

function isWholeBelow(key: unknown, limit: number): key is number {
  return typeof key === "number" && key >>> 0 === key && key < limit;
}
