import { extname } from 'node:path';
import { Worker } from 'node:worker_threads';
import type { Message, Reply } from './work.ts';

interface Question extends PromiseWithResolvers<unknown> {
  readonly tell: ((part: object) => void) | undefined;
}

/** The main thread's end of one worker. */
export class WorkerThread {
  // A job's garbage dies young, where it costs nothing to collect.
  readonly #worker = new Worker(new URL(`./worker${extname(import.meta.url)}`, import.meta.url), {
    resourceLimits: { maxYoungGenerationSizeMb: 48 },
  });
  readonly #waiting: Question[] = [];
  #failure: Error | undefined;

  constructor() {
    this.#worker.on('message', (reply: Reply) => {
      if ('part' in reply) this.#waiting[0]?.tell?.(reply.part);
      else if ('result' in reply) this.#waiting.shift()?.resolve(reply.result);
      else this.#waiting.shift()?.reject(Object.assign(new Error(), reply.error));
    });
    this.#worker.on('error', (error: Error) => {
      this.#fail(error);
    });
    this.#worker.on('exit', (status) => {
      this.#fail(new Error(`A worker thread ended with status ${status}.`));
    });
    // First, so that it writes nothing more into the folders that other handlers remove.
    process.prependListener('exit', this.#stopAtExit);
  }

  ask(message: Message, tell?: Question['tell']): Promise<unknown> {
    if (this.#failure) return Promise.reject(this.#failure);
    const answer = Promise.withResolvers<unknown>();
    this.#worker.postMessage(message);
    this.#waiting.push({ ...answer, tell });
    return answer.promise;
  }

  async stop(): Promise<void> {
    process.off('exit', this.#stopAtExit);
    await this.#worker.terminate();
  }

  readonly #stopAtExit = (): void => {
    void this.#worker.terminate();
  };

  #fail(error: Error): void {
    this.#failure ??= error;
    for (const { reject } of this.#waiting.splice(0)) reject(this.#failure);
  }
}
