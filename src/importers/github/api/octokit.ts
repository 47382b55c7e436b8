import { Octokit } from '@octokit/core';
import { throttling, type ThrottlingOptions } from '@octokit/plugin-throttling';
import PQueue from 'p-queue';
import type { Observer } from '../../report.ts';
import type { NetworkOptions } from '../../source.ts';
import { transport } from './transport.ts';

export interface ApiOptions extends NetworkOptions, Pick<Observer, 'onNote'> {
  /** Default: from the environment. */
  readonly token?: string;
  /** The milliseconds that each second of a wait takes. */
  readonly second?: number;
}

const mostWaits = 8;

/** Octokit paces every query as if it wrote, at one a second. GitHub asks that of writes alone. */
function pace(perMinute: number): NonNullable<ThrottlingOptions['write']> {
  const queue = new PQueue({ interval: 60_000 / perMinute, intervalCap: 1 });
  const limiter = { schedule: (_options: unknown, job: () => unknown) => queue.add(job) };
  return { key: () => limiter } as unknown as NonNullable<ThrottlingOptions['write']>;
}

/** A client that keeps a pace, and waits out both kinds of rate limit. */
export function throttledClient(endpoint: string, token: string, options: ApiOptions): Octokit {
  const { rate = 600, timeout = 30, second = 1000, onNote } = options;
  const waitOut =
    (cause: string) =>
    (seconds: number, _request: unknown, _client: unknown, waits: number): boolean => {
      if (waits >= mostWaits) return false;
      const span = seconds < 120 ? `${seconds} s` : `${Math.ceil(seconds / 60)} min`;
      onNote?.(`${cause} Waiting ${span}. After Ctrl-C, the same command goes on from here.`);
      return true;
    };
  return new (Octokit.plugin(throttling))({
    auth: token,
    userAgent: 'responsa',
    request: { fetch: transport(endpoint, timeout) },
    throttle: {
      write: pace(rate),
      retryAfterBaseValue: second,
      onRateLimit: waitOut("The token's points for this hour are spent."),
      onSecondaryRateLimit: waitOut('GitHub asks for a pause.'),
    },
  });
}
