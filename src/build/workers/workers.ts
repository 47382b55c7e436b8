import { availableParallelism, totalmem } from 'node:os';
import { awaitedLater } from '../awaited-later.ts';
import { JobQueue } from './job-queue.ts';
import { ThreadPool } from './thread-pool.ts';
import type { DoJob, Message, Work } from './work.ts';
import type { WorkerThread } from './worker-thread.ts';

/** Enough to keep a worker busy while the main thread does a job of its own. */
const jobsAhead = 3;

/** A worker takes about a second to start, which small work would not repay. */
const startAfter = { jobs: 3, milliseconds: 150 };

/** Each thread has a renderer and a heap of its own, and beyond eight the disk is the limit. */
function usualCount(): number {
  const gigabytes = Math.min(totalmem(), process.constrainedMemory() || Infinity) / 2 ** 30;
  return Math.max(1, Math.min(availableParallelism(), Math.round(gigabytes / 2), 8));
}

function doingHere<Setup, Job, Result>(work: Work<Setup, Job, Result>): DoJob<Job, Result> {
  let { here } = work;
  return async (job, tell) => (here ??= await work.module.start(work.setup))(job, tell);
}

/** Work that goes on beside other work. */
export interface Aside {
  /** Settles when all jobs are done. With one core that needs `help`. */
  readonly finished: Promise<void>;
  /** Tells that the other work has ended, so that its core can take the jobs that are left. */
  readonly help: () => void;
}

/** Shares jobs among threads, of which the main one is one. */
export class Workers {
  readonly #count: number;
  readonly #isCountGiven: boolean;
  readonly #pool = new ThreadPool();
  readonly #busyAside = new Set<WorkerThread>();
  #isForLargeSite = false;

  /** Given a count, that many threads take part in all work, however little. */
  constructor(count?: number) {
    this.#count = count ?? usualCount();
    this.#isCountGiven = count !== undefined;
  }

  get isForLargeSite(): boolean {
    return this.#isForLargeSite;
  }

  /** Only one may run at a time. */
  async run<Setup, Job, Result>(work: Work<Setup, Job, Result>): Promise<void> {
    const threads: WorkerThread[] = [];
    const start = performance.now();
    let [finished, hasWorker] = [0, false];
    let message: Message | undefined;
    const enlist = async (thread: WorkerThread): Promise<void> => {
      threads.push(thread);
      await thread.ask((message ??= { url: work.module.url, setup: work.setup }));
      for (let n = 0; n < jobsAhead; n++) {
        queue.addTaker((job, tell) => thread.ask({ job }, tell) as Promise<Result>);
      }
      hasWorker = true;
    };
    const enlistMissing = async (): Promise<void> => {
      const missing = { length: Math.max(0, this.#workersWanted() - threads.length) };
      await Promise.all(Array.from(missing, async () => enlist(this.#pool.take()))).catch(
        (error: unknown) => {
          queue.fail(error);
        },
      );
    };
    const queue = new JobQueue<Job, Result>({
      jobs: work.jobs,
      told: work.told,
      done: async (result, job) => {
        await work.done(result, job);
        const isLong = performance.now() - start > startAfter.milliseconds;
        if (++finished >= startAfter.jobs && isLong) void enlistMissing();
      },
    });

    if (this.#isCountGiven) await enlistMissing();
    queue.addTaker(doingHere(work), () => this.#isForLargeSite && hasWorker);
    await queue.finish();
    this.#pool.giveBack(threads);
  }

  /** Starts long jobs on threads of their own. */
  startAside<Setup, Job, Result>(work: Work<Setup, Job, Result>): Aside {
    const queue = new JobQueue(work);
    const threads: WorkerThread[] = [];
    const addThread = (): void => {
      let thread: WorkerThread | undefined;
      queue.addTaker((job, tell) => {
        if (!thread) {
          threads.push((thread = this.#startAsideThread(work.module.url, work.setup)));
          if (!work.waitsForDisk) this.#busyAside.add(thread);
        }
        return thread.ask({ job }, tell) as Promise<Result>;
      });
    };
    for (let n = 0; n < this.#count >> 1; n++) addThread();
    const finish = async (): Promise<void> => {
      await queue.finish();
      for (const thread of threads) this.#busyAside.delete(thread);
      this.#pool.giveBack(threads);
      await this.freeMemory();
    };
    return {
      finished: awaitedLater(finish()),
      help: () => {
        if (this.#isForLargeSite) addThread();
        else queue.addTaker(doingHere(work));
      },
    };
  }

  /**
   * From now on workers do all long work. A job's buffers set off collections of garbage, and each
   * takes as long as the heap is large: on the main thread the time would grow with the site's square.
   */
  expectLargeSite(): void {
    this.#isForLargeSite = true;
  }

  /** For a large site, ends the threads that have finished their work. Later work starts new ones. */
  async freeMemory(): Promise<void> {
    if (this.#isForLargeSite) await this.#pool.stopIdle();
  }

  /** Once it has settled, no worker writes any more. */
  stop(): Promise<void> {
    return this.#pool.stopAll();
  }

  /** A thread more than there are cores would only load and compile the same code again. */
  #workersWanted(): number {
    const cores = this.#count - (this.#isCountGiven ? 0 : this.#busyAside.size);
    return this.#isForLargeSite ? Math.max(1, cores) : cores - 1;
  }

  /** Its first job need not wait until it is ready, and fails if it never is. */
  #startAsideThread(url: string, setup: unknown): WorkerThread {
    const thread = this.#pool.take();
    void awaitedLater(thread.ask({ url, setup }));
    return thread;
  }
}
