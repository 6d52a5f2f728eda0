import { nextTurn } from "./timers.js";

const READS_BETWEEN_LOOKS = 16;
const READS_BETWEEN_PAUSES = 1024;
const LONGEST_RUN_MS = 20;

/** How many reads a loop may make at its start, and after each pause, whatever the other loops do. */
export const SHARE = 16;

/** Breaks up a loop that never has to wait, so that an abort, a timer or a result that is ready can be heard. */
export class Pace {
  #reads = 0;
  #since = Date.now();
  /** Every loop waits for the same one. If each had its own, the others would go on reading, and start more loops. */
  #pause: Promise<void> | undefined;
  /** How many loops have waited for the latest pause. */
  #waiters = 0;

  /** Asked before each read. Now and then it gives something to wait for first. */
  pause(loop = { share: 0 }): Promise<void> | undefined {
    if (loop.share > 0) return void loop.share--;
    if (!this.#pause) {
      const due = ++this.#reads % READS_BETWEEN_LOOKS === 0 && this.#due();
      if (!due) return undefined;
      this.#pause = due.then(this.#resume);
      this.#waiters = 0;
    }
    this.#waiters++;
    loop.share = SHARE;
    return this.#pause;
  }

  #due(): Promise<unknown> | undefined {
    // The clock may have been set back.
    if (Math.abs(Date.now() - this.#since) >= LONGEST_RUN_MS) return nextTurn().then(() => (this.#since = Date.now()));
    // Loops take turns, and other Promises get theirs even where the clock stands still.
    return this.#waiters > 1 || this.#reads % READS_BETWEEN_PAUSES === 0 ? Promise.resolve() : undefined;
  }

  readonly #resume = (): void => (this.#pause = undefined);
}
