/** Names the key inside what `desc`, `collate`, `nilFirst` and `nilLast` return. */
export const INNER_KEY: unique symbol = /* @__PURE__ */ Symbol.for("ruby-collections.innerKey");

export interface Wrapped {
  readonly [INNER_KEY]: unknown;
}

export function isWrapped(key: unknown): key is Wrapped {
  return typeof key === "object" && key !== null && INNER_KEY in key;
}
