import { letOthersRun } from '../pacing.ts';
import type { DoJob, Work } from './work.ts';

/** Hands the jobs of some work to any number of takers, until none is left or one has failed. */
export class JobQueue<Job, Result> {
  readonly #jobs: AsyncGenerator<Job>;
  readonly #done: Work<unknown, Job, Result>['done'];
  readonly #told: Work<unknown, Job, Result>['told'];
  readonly #takers: Promise<void>[] = [];
  readonly #failures: unknown[] = [];
  readonly #firstTaker = Promise.withResolvers<undefined>();
  #isOver = false;

  constructor({ jobs, told, done }: Pick<Work<unknown, Job, Result>, 'jobs' | 'told' | 'done'>) {
    this.#jobs = (async function* () {
      yield* jobs;
    })();
    this.#told = told;
    this.#done = done;
  }

  /** One may be relieved only once there is another. */
  addTaker(doJob: DoJob<Job, Result>, isRelieved = (): boolean => false): void {
    if (!this.#isOver) this.#takers.push(this.#takeAll(doJob, isRelieved));
    this.#firstTaker.resolve(undefined);
  }

  /** For a taker that could not start. It does no harm once all jobs are taken. */
  fail(error: unknown): void {
    if (!this.#isOver) this.#failures.push(error);
  }

  /** Waits for all takers, also those added meanwhile, and throws the first failure. */
  async finish(): Promise<void> {
    await this.#firstTaker.promise;
    for (const taker of this.#takers) await taker;
    if (this.#failures.length > 0) throw this.#failures[0];
  }

  async #takeAll(doJob: DoJob<Job, Result>, isRelieved: () => boolean): Promise<void> {
    try {
      while (this.#failures.length === 0) {
        if (isRelieved()) return;
        const next = await this.#jobs.next();
        if (next.done) break;
        const job = next.value;
        await this.#done(await doJob(job, (part) => this.#told?.(part, job)), job);
        await letOthersRun();
      }
    } catch (error) {
      this.#failures.push(error);
    }
    this.#isOver = true;
  }
}
