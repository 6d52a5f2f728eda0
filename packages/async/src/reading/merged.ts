import type { OpenPart } from "./flattened.js";
import { type Job, Jobs, type Limits, MOST_WAITING } from "./jobs.js";
import { type Open, Owner } from "./owner.js";
import { ignore, isThenable } from "./reader.js";

/** Opens a source for each element, and reads several at once. Each has a lane, which is an owner of its own. */
export class Merged extends Jobs<unknown> {
  readonly #owner: Owner;
  readonly #openPart: OpenPart;
  /** In the order in which they started. */
  readonly #lanes = new Set<Owner>();

  constructor(owner: Owner, open: Open, openPart: OpenPart, limits: Limits) {
    super(owner, open, limits);
    this.#owner = owner;
    this.#openPart = openPart;
  }

  protected receive(element: unknown): void {
    const lane = new Owner(this.#owner);
    lane.speculative = true;
    this.#lanes.add(lane);
    void this.#run(this.start(), lane, element).then(() => this.proceed());
  }

  async #run(job: Job<unknown>, lane: Owner, element: unknown): Promise<void> {
    const mostAhead = this.limits.ordered ? MOST_WAITING : 1;
    let resume = ignore;
    job.onTaken = () => {
      lane.speculative = false;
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
      const lanes = [...this.#lanes];
      for (const needless of lanes.slice(this.limits.ordered ? lanes.indexOf(lane) : 0)) needless.stop();
      this.fail(job, error);
    }
  }
}
