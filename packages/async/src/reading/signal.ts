/**
 * An AbortSignal. It is spelt out so that the types need neither the DOM's nor Node's.
 *
 * @example
 * const signal: Signal = AbortSignal.timeout(1000);
 */
export interface Signal {
  /** Whether it has been aborted. */
  readonly aborted: boolean;
  /** What the result is rejected with. */
  readonly reason?: unknown;
  /** Starts listening. */
  addEventListener(type: "abort", listener: () => void): void;
  /** Stops listening. */
  removeEventListener(type: "abort", listener: () => void): void;
}

/** React Native's signal has no reason. */
export function reasonOf({ reason }: Signal): unknown {
  return reason === undefined ? Object.assign(new Error("This operation was aborted"), { name: "AbortError" }) : reason;
}

/** All who wait for a signal share one listener, since Node warns of a leak at eleven. */
const audiences = /* @__PURE__ */ new WeakMap<Signal, { callbacks: Set<() => void>; listener(): void }>();

/** Starts listening, and returns the way to stop. */
export function onAbort(signal: Signal, callback: () => void): () => void {
  if (!audiences.has(signal)) {
    const callbacks = new Set<() => void>();
    audiences.set(signal, { callbacks, listener: () => [...callbacks].forEach((each) => each()) });
  }
  const { callbacks, listener } = audiences.get(signal)!;
  if (callbacks.add(callback).size === 1) signal.addEventListener("abort", listener);
  return () => {
    if (callbacks.delete(callback) && callbacks.size === 0) signal.removeEventListener("abort", listener);
  };
}
