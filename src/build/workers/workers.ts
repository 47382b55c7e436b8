import { availableParallelism, totalmem } from 'node:os';
import { letOthersRun } from '../pacing.ts';
import type { DoJob, Work } from './work.ts';
import { WorkerThread } from './worker-thread.ts';

/** Enough to keep a worker busy while the main thread does a job of its own. */
const jobsAhead = 3;

/** A worker takes about a second to start, which small work would not repay. */
const startAfter = { jobs: 3, milliseconds: 150 };

/** Each thread holds the summaries of all posts, and beyond eight the disk is the limit. */
function usualCount(): number {
  const gigabytes = Math.min(totalmem(), process.constrainedMemory() || Infinity) / 2 ** 30;
  return Math.max(1, Math.min(availableParallelism(), Math.round(gigabytes / 2), 8));
}

/** Shares jobs among threads, of which the main one is one. */
export class Workers {
  readonly #count: number;
  readonly #isCountGiven: boolean;
  readonly #threads: WorkerThread[] = [];

  /** Given a count, that many threads take part in all work, however little. */
  constructor(count?: number) {
    this.#count = count ?? usualCount();
    this.#isCountGiven = count !== undefined;
  }

  async run<Setup, Job, Result>(work: Work<Setup, Job, Result>): Promise<void> {
    const { module, setup, done } = work;
    const jobs = (async function* () {
      yield* work.jobs;
    })();
    const takers: Promise<void>[] = [];
    const failures: unknown[] = [];
    let [isOver, hasEnlisted] = [false, false];

    const take = async (doJob: DoJob<Job, Result>): Promise<void> => {
      try {
        while (failures.length === 0) {
          const next = await jobs.next();
          if (next.done) break;
          await done(await doJob(next.value), next.value);
          await letOthersRun();
        }
      } catch (error) {
        failures.push(error);
      }
      isOver = true;
    };
    const enlist = async (thread: WorkerThread): Promise<void> => {
      try {
        await thread.ask({ url: module.url, setup });
        for (let n = work.areJobsLong ? 1 : jobsAhead; n > 0 && !isOver; n--) {
          takers.push(take((job) => thread.ask({ job }) as Promise<Result>));
        }
      } catch (error) {
        if (!isOver) failures.push(error);
      }
    };
    const enlistAll = async (): Promise<void> => {
      hasEnlisted = true;
      while (this.#threads.length < this.#count - 1) this.#threads.push(new WorkerThread());
      await Promise.all(this.#threads.map(enlist));
    };

    if (this.#isCountGiven) await enlistAll();
    const start = performance.now();
    let [here, taken] = [work.here, 0];
    await take(async (job) => {
      const isLong = performance.now() - start > startAfter.milliseconds;
      const isWorthIt = ++taken > startAfter.jobs && isLong;
      if (!hasEnlisted && (isWorthIt || (this.#threads.length > 0 && taken > 1))) void enlistAll();
      here ??= await module.start(setup);
      return here(job);
    });
    await Promise.all(takers);
    if (failures.length > 0) throw failures[0];
  }

  /** Once it has settled, no worker writes any more. */
  async stop(): Promise<void> {
    await Promise.all(this.#threads.splice(0).map((thread) => thread.stop()));
  }
}
