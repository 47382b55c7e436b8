import { setTimeout as sleep } from 'node:timers/promises';
import PQueue from 'p-queue';
import { RequestFailure } from './request-failure.ts';

export interface Pace {
  /** Requests to one host at a time. */
  readonly concurrency: number;
  /** From the start of one request to a host to the start of the next. */
  readonly gapMilliseconds: number;
  /** Each allows so many requests to a host in any span of so many seconds. */
  readonly limits?: readonly { readonly requests: number; readonly seconds: number }[];
  /** A host that asks for a longer pause is not asked again. */
  readonly longestPauseSeconds: number;
}

/** After this many failures to connect in a row, a host is taken to be gone. */
const mostMisses = 5;

/** The requests to one host, which start apart, and not while it has asked for a pause. */
export class HostQueue {
  readonly #pace: Pace;
  readonly #queue: PQueue;
  /** When the latest requests started, as far as a limit looks back. */
  readonly #starts: number[] = [];
  #nextStart = 0;
  #misses = 0;
  #givenUp: RequestFailure | undefined;

  constructor(pace: Pace) {
    this.#pace = pace;
    this.#queue = new PQueue({ concurrency: pace.concurrency });
  }

  run<Result>(request: () => Promise<Result>): Promise<Result> {
    return this.#queue.add(async () => {
      await this.#takeTurn();
      try {
        const result = await request();
        this.#misses = 0;
        return result;
      } catch (error) {
        const isMiss = error instanceof RequestFailure && error.kind === 'unreachable';
        if (isMiss && ++this.#misses >= mostMisses) this.#givenUp = error;
        throw error;
      }
    });
  }

  pause(seconds: number): void {
    if (seconds > this.#pace.longestPauseSeconds) {
      const minutes = Math.ceil(seconds / 60);
      this.#givenUp = new RequestFailure(
        `The host asks for a pause of ${minutes} min. Try again then.`,
      );
    } else this.#nextStart = Math.max(this.#nextStart, performance.now() + seconds * 1000);
  }

  async #takeTurn(): Promise<void> {
    // A pause may begin during the wait.
    while (!this.#givenUp && performance.now() < this.#nextStart) {
      await sleep(this.#nextStart - performance.now());
    }
    if (this.#givenUp) throw this.#givenUp;
    const { gapMilliseconds, limits = [] } = this.#pace;
    const now = performance.now();
    this.#starts.push(now);
    const allowed = limits.map(
      ({ requests, seconds }) => (this.#starts.at(-requests) ?? -Infinity) + seconds * 1000,
    );
    this.#nextStart = Math.max(now + gapMilliseconds, ...allowed);
    if (this.#starts.length > Math.max(...limits.map(({ requests }) => requests))) {
      this.#starts.shift();
    }
  }
}
