import { WorkerThread } from './worker-thread.ts';

/** Keeps threads from one work to the next, since each takes a fifth of a second to start. */
export class ThreadPool {
  readonly #all = new Set<WorkerThread>();
  readonly #idle: WorkerThread[] = [];
  #isStopped = false;

  take(): WorkerThread {
    if (this.#isStopped) throw new Error('The build has ended.');
    const thread = this.#idle.pop() ?? new WorkerThread();
    this.#all.add(thread);
    return thread;
  }

  giveBack(threads: readonly WorkerThread[]): void {
    this.#idle.push(...threads);
  }

  stopIdle(): Promise<void> {
    return this.#stop(this.#idle.splice(0));
  }

  stopAll(): Promise<void> {
    this.#isStopped = true;
    return this.#stop([...this.#all]);
  }

  async #stop(threads: readonly WorkerThread[]): Promise<void> {
    await Promise.all(threads.map((thread) => thread.stop()));
    for (const thread of threads) this.#all.delete(thread);
  }
}
