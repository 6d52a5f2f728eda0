import { nextTurn } from "./timers.js";

const READS_BETWEEN_LOOKS = 16;
const READS_BETWEEN_PAUSES = 1024;
const LONGEST_RUN_MS = 20;

/** Breaks up a loop that never has to wait, so that an abort, a timer or a result that is ready can be heard. */
export class Pace {
  #reads = 0;
  #since = Date.now();
  /** Every loop waits for the same one. If each had its own, the others would go on reading, and start more loops. */
  #pause: Promise<void> | undefined;

  /** Asked before each read. Now and then it gives something to wait for first. */
  pause(): Promise<void> | undefined {
    if (!this.#pause && ++this.#reads % READS_BETWEEN_LOOKS === 0) this.#pause = this.#due()?.then(this.#resume);
    return this.#pause;
  }

  #due(): Promise<unknown> | undefined {
    // The clock may have been set back.
    if (Math.abs(Date.now() - this.#since) >= LONGEST_RUN_MS) return nextTurn().then(() => (this.#since = Date.now()));
    // Other Promises get their turn even where the clock stands still.
    return this.#reads % READS_BETWEEN_PAUSES === 0 ? Promise.resolve() : undefined;
  }

  readonly #resume = (): void => (this.#pause = undefined);
}
