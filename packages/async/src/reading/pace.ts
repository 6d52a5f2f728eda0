import { nextTurn } from "./timers.js";

const READS_BETWEEN_LOOKS = 16;
const READS_BETWEEN_PAUSES = 1024;
const LONGEST_RUN_MS = 20;

/** Breaks up a loop that never has to wait, so that an abort, a timer or a result that is ready can be heard. */
export class Pace {
  #reads = 0;
  #since = Date.now();
  #turn: Promise<void> | undefined;

  /** Asked before each read. Now and then it gives something to wait for first. */
  pause(): Promise<void> | undefined {
    if (this.#turn || ++this.#reads % READS_BETWEEN_LOOKS !== 0) return this.#turn;
    // The clock may have been set back.
    if (Math.abs(Date.now() - this.#since) >= LONGEST_RUN_MS) return (this.#turn = nextTurn().then(this.#restart));
    // Other Promises get their turn even where the clock stands still.
    return this.#reads % READS_BETWEEN_PAUSES === 0 ? Promise.resolve() : undefined;
  }

  readonly #restart = (): void => {
    this.#turn = undefined;
    this.#since = Date.now();
  };
}
