import type { OpenPart } from "./flattened.js";
import { type Job, Jobs, type Limits, MOST_WAITING } from "./jobs.js";
import { type Open, Owner } from "./owner.js";
import { ignore, isThenable, quietly } from "./reader.js";

/** Opens a source for each element, and reads several at once. Each has a lane, which is an owner of its own. */
export class Merged extends Jobs<unknown> {
  readonly #owner: Owner;
  readonly #openPart: OpenPart;
  /** In the order in which they started. */
  readonly #lanes = new Set<Owner>();
  /** After a failure, those that have not been stopped yet. No more start by then. */
  #survivors: Owner[] | undefined;

  constructor(owner: Owner, open: Open, openPart: OpenPart, limits: Limits) {
    // A lane may need the connection of the source that its element came from.
    super(owner, open, limits, false);
    this.#owner = owner;
    this.#openPart = openPart;
  }

  protected receive(element: unknown): void {
    const lane = new Owner(this.#owner);
    lane.lane = "unused";
    this.#lanes.add(lane);
    void this.#run(this.start(), lane, element).then(() => this.proceed());
  }

  async #run(job: Job<unknown>, lane: Owner, element: unknown): Promise<void> {
    const mostAhead = this.limits.ordered ? MOST_WAITING : 1;
    let resume = ignore;
    job.onTaken = () => {
      lane.lane = "used";
      resume();
    };
    try {
      const part = await this.#openPart(lane, element);
      for (;;) {
        const answer = part.next();
        const step = isThenable(answer) ? await answer : answer;
        if (step.done) break;
        this.give(job, step.value);
        this.proceed();
        if (job.results.size >= mostAhead) await new Promise<void>((resolve) => (resume = resolve));
      }
      await lane.close();
      this.#lanes.delete(lane);
      this.end(job);
    } catch (error) {
      if (this.#lanes.has(lane)) this.#dropFrom(lane);
      this.fail(job, error);
    }
  }

  /** Stops a lane that has failed, and those that cannot matter now. An earlier lane may need their connections. */
  #dropFrom(failed: Owner): void {
    const survivors = (this.#survivors ??= [...this.#lanes]);
    for (const lane of survivors.splice(this.limits.ordered ? survivors.lastIndexOf(failed) : 0)) {
      if (!this.#lanes.delete(lane)) continue;
      if (lane.lane === "used") lane.stop();
      else void quietly(() => lane.close());
    }
  }
}
