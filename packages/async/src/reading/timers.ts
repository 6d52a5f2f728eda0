// The packages are compiled with neither the DOM's types nor Node's.
declare function setTimeout(callback: () => void, ms: number): unknown;
declare function clearTimeout(timer: unknown): void;
declare const MessageChannel:
  | (new () => { port1: { onmessage: () => void; close(): void }; port2: { postMessage(message: unknown): void } })
  | undefined;

/** A timer for any longer goes off at once. */
const LONGEST_WAIT = 2 ** 31 - 1;

/** Starts a timer, and returns the way to cancel it. */
export function after(ms: number, callback: () => void): () => void {
  const timer = setTimeout(callback, Math.min(ms, LONGEST_WAIT));
  return () => clearTimeout(timer);
}

/** Lets timers and I/O run. A message is quicker than a timer, which a hidden tab or a test's fake clock would hold up. */
export function nextTurn(): Promise<void> {
  return new Promise((resolve) => {
    if (typeof MessageChannel === "undefined") return void after(0, resolve);
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => resolve(port1.close());
    port2.postMessage(0);
  });
}

/** Waits for some work, but only for so long. A failure that comes later is dropped. */
export function atMost(ms: number, work: Promise<unknown>): Promise<unknown> {
  return new Promise((resolve, reject) => void work.finally(after(ms, () => resolve(undefined))).then(resolve, reject));
}
