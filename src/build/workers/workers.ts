import { availableParallelism, totalmem } from 'node:os';
import { JobQueue } from './job-queue.ts';
import type { DoJob, JobModule, Work } from './work.ts';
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

function doingHere<Setup, Job, Result>(work: Work<Setup, Job, Result>): DoJob<Job, Result> {
  let { here } = work;
  return async (job) => (here ??= await work.module.start(work.setup))(job);
}

/** Work that goes on beside other work. */
export interface Aside {
  /** Settles when all jobs are done. With one core that needs `help`. */
  readonly finished: Promise<void>;
  /** Lets the main thread take the jobs that are left. */
  readonly help: () => void;
}

/** Shares jobs among threads, of which the main one is one. */
export class Workers {
  readonly #count: number;
  readonly #isCountGiven: boolean;
  readonly #threads: WorkerThread[] = [];
  readonly #aside: WorkerThread[] = [];
  #isStopped = false;

  /** Given a count, that many threads take part in all work, however little. */
  constructor(count?: number) {
    this.#count = count ?? usualCount();
    this.#isCountGiven = count !== undefined;
  }

  /** Only one may run at a time. */
  async run<Setup, Job, Result>(work: Work<Setup, Job, Result>): Promise<void> {
    const queue = new JobQueue(work);
    let hasEnlisted = false;
    const enlist = async (thread: WorkerThread, setup: Setup): Promise<void> => {
      await thread.ask({ url: work.module.url, setup });
      for (let n = 0; n < jobsAhead; n++)
        queue.addTaker((job) => thread.ask({ job }) as Promise<Result>);
    };
    const enlistAll = async (): Promise<void> => {
      hasEnlisted = true;
      while (this.#threads.length < this.#count - 1) this.#threads.push(new WorkerThread());
      if (this.#threads.length === 0) return;
      const { setup } = work;
      await Promise.all(this.#threads.map((thread) => enlist(thread, setup))).catch(
        (error: unknown) => {
          queue.fail(error);
        },
      );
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

  /** Starts long jobs on threads of their own. */
  startAside<Setup, Job, Result>(work: Work<Setup, Job, Result>): Aside {
    const queue = new JobQueue(work);
    const threads: WorkerThread[] = [];
    const start = (): WorkerThread => {
      const thread = this.#startAsideThread();
      threads.push(thread);
      thread.ask({ url: work.module.url, setup: work.setup }).catch((error: unknown) => {
        queue.fail(error);
      });
      return thread;
    };
    for (let n = 0; n < this.#count >> 1; n++) {
      let thread: WorkerThread | undefined;
      queue.addTaker((job) => (thread ??= start()).ask({ job }) as Promise<Result>);
    }
    const finished = queue.finish().then(() => stopAll(threads));
    // A failure waits until it is awaited.
    finished.catch(() => undefined);
    return {
      finished,
      help() {
        queue.addTaker(doingHere(work));
      },
    };
  }

  /**
   * Starts one long job beside other work, once `makeJob` has made it. The function that it returns
   * gives the result, and from then on the main thread would do the job itself.
   */
  startOne<Setup, Job, Result>(
    module: JobModule<Setup, Job, Result>,
    setup: Setup,
    makeJob: () => Job | Promise<Job>,
  ): () => Promise<Result> {
    let isAwaited = false;
    const awaited = Promise.withResolvers<undefined>();
    const result = (async (): Promise<Result> => {
      if (this.#count === 1) await awaited.promise;
      const job = await makeJob();
      if (isAwaited) return (await module.start(setup))(job);
      const thread = this.#startAsideThread();
      await thread.ask({ url: module.url, setup });
      return (await thread.ask({ job }).finally(() => thread.stop())) as Result;
    })();
    // A failure waits until it is awaited.
    result.catch(() => undefined);
    return () => {
      isAwaited = true;
      awaited.resolve(undefined);
      return result;
    };
  }

  /** Gives back the memory that `run` has left in the workers. Later work starts new ones. */
  async release(): Promise<void> {
    await stopAll(this.#threads);
  }

  /** Once it has settled, no worker writes any more. */
  async stop(): Promise<void> {
    this.#isStopped = true;
    await Promise.all([this.#threads, this.#aside].map(stopAll));
  }

  #startAsideThread(): WorkerThread {
    if (this.#isStopped) throw new Error('The build has ended.');
    const thread = new WorkerThread();
    this.#aside.push(thread);
    return thread;
  }
}

async function stopAll(threads: WorkerThread[]): Promise<void> {
  await Promise.all(threads.splice(0).map((thread) => thread.stop()));
}
