import { type ChildProcess, fork } from 'node:child_process';
import { constants, getPriority, setPriority } from 'node:os';
import { extname, join } from 'node:path';
import { scratchFolder } from '../scratch.ts';
import { type Batch, writeBatch } from './batch-file.ts';
import type { Exchanges, Reply } from './protocol.ts';

/** A build takes as long as its main thread does, so on few cores that thread should not wait. */
function giveWay({ pid }: ChildProcess): void {
  try {
    if (pid) setPriority(pid, Math.min(getPriority() + 5, constants.priority.PRIORITY_LOW));
  } catch {
    // Some sandboxes forbid it, and the build is then only a little slower.
  }
}

/**
 * Astro, in a process of its own. It loads or makes the bundle while the content is being read,
 * and then renders and writes pages while the data of the next ones is being computed.
 */
export class PageRenderer {
  readonly #process: ChildProcess;
  readonly #waiting: PromiseWithResolvers<unknown>[] = [];
  readonly #batchFolder = scratchFolder();
  #batches = 0;
  #failure: Error | undefined;

  constructor() {
    const file = new URL(`./process${extname(import.meta.url)}`, import.meta.url);
    this.#process = fork(file, { stdio: ['ignore', 'ignore', 'inherit', 'ipc'] });
    giveWay(this.#process);
    this.#process.on('message', (message: Reply) => {
      if ('error' in message) this.#fail(new Error(message.error));
      else this.#waiting.shift()?.resolve(message.reply);
    });
    this.#process.on('error', (error) => {
      this.#fail(error);
    });
    this.#process.on('exit', (status, signal) => {
      this.#fail(new Error(`Astro's process ended with ${signal ?? String(status)}.`));
    });
    // First, so that it writes nothing more into the folders that other handlers remove.
    process.prependListener('exit', () => {
      this.stop();
    });
  }

  /** The answer may be awaited later: a failure is not thrown until then. */
  ask<Type extends keyof Exchanges>(
    type: Type,
    request: Exchanges[Type]['request'],
  ): Promise<Exchanges[Type]['reply']> {
    const answer = Promise.withResolvers<unknown>();
    answer.promise.catch(() => undefined);
    if (this.#failure) answer.reject(this.#failure);
    else {
      this.#waiting.push(answer);
      this.#process.send({ type, request });
    }
    return answer.promise as Promise<Exchanges[Type]['reply']>;
  }

  render(batch: Batch): Promise<string[]> {
    const file = join(this.#batchFolder, String(this.#batches++));
    writeBatch(file, batch);
    return this.ask('render', file);
  }

  stop(): void {
    this.#process.kill('SIGKILL');
  }

  #fail(error: Error): void {
    this.#failure ??= error;
    for (const { reject } of this.#waiting.splice(0)) reject(this.#failure);
  }
}
