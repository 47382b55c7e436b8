import { availableParallelism, totalmem } from 'node:os';
import { JobQueue } from './job-queue.ts';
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

function doingHere<Setup, Job, Result>({
  module,
  setup,
  here,
}: Work<Setup, Job, Result>): DoJob<Job, Result> {
  return async (job) => (here ??= await module.start(setup))(job);
}

/** Shares jobs among threads, of which the main one is one. */
export class Workers {
  readonly #count: number;
  readonly #isCountGiven: boolean;
  readonly #threads: WorkerThread[] = [];
  readonly #aside: WorkerThread[] = [];

  /** Given a count, that many threads take part in all work, however little. */
  constructor(count?: number) {
    this.#count = count ?? usualCount();
    this.#isCountGiven = count !== undefined;
  }

  /** Only one may run at a time. */
  async run<Setup, Job, Result>(work: Work<Setup, Job, Result>): Promise<void> {
    const queue = new JobQueue(work);
    let hasEnlisted = false;
    const enlist = async (thread: WorkerThread): Promise<void> => {
      await thread.ask({ url: work.module.url, setup: work.setup });
      for (let n = 0; n < jobsAhead; n++)
        queue.addTaker((job) => thread.ask({ job }) as Promise<Result>);
    };
    const enlistAll = async (): Promise<void> => {
      hasEnlisted = true;
      while (this.#threads.length < this.#count - 1) this.#threads.push(new WorkerThread());
      await Promise.all(this.#threads.map(enlist)).catch((error: unknown) => {
        queue.fail(error);
      });
    };

    if (this.#isCountGiven) await enlistAll();
    const [start, here] = [performance.now(), doingHere(work)];
    let taken = 0;
    queue.addTaker((job) => {
      const isLong = performance.now() - start > startAfter.milliseconds;
      const isWorthIt = ++taken > startAfter.jobs && isLong;
      if (!hasEnlisted && (isWorthIt || (this.#threads.length > 0 && taken > 1))) void enlistAll();
      return here(job);
    });
    await queue.finish();
  }

  /**
   * Starts long jobs on threads of their own, beside other work. The function that it returns lets
   * the main thread take those that are left, and waits for all.
   */
  startAside<Setup, Job, Result>(work: Work<Setup, Job, Result>): () => Promise<void> {
    const queue = new JobQueue(work);
    const threads: WorkerThread[] = [];
    const start = (): WorkerThread => {
      const thread = new WorkerThread();
      threads.push(thread);
      this.#aside.push(thread);
      thread.ask({ url: work.module.url, setup: work.setup }).catch((error: unknown) => {
        queue.fail(error);
      });
      return thread;
    };
    for (let n = 0; n < this.#count >> 1; n++) {
      let thread: WorkerThread | undefined;
      queue.addTaker((job) => (thread ??= start()).ask({ job }) as Promise<Result>);
    }
    return async () => {
      queue.addTaker(doingHere(work));
      await queue.finish();
      await stopAll(threads);
    };
  }

  /** Once it has settled, no worker writes any more. Later work starts new ones. */
  async stop(): Promise<void> {
    await Promise.all([this.#threads, this.#aside].map(stopAll));
  }
}

async function stopAll(threads: WorkerThread[]): Promise<void> {
  await Promise.all(threads.splice(0).map((thread) => thread.stop()));
}
