import { type Agent, fetch } from 'undici';
import type { AddressGuard } from './address-guard.ts';
import { guardedAgent } from './guarded-agent.ts';
import { HostQueue, type Pace } from './host-queue.ts';
import { readReply, type Reply, retryAfterSeconds } from './reply.ts';
import { asRequestFailure, RequestFailure } from './request-failure.ts';

export interface ClientOptions {
  readonly guard: AddressGuard;
  /** Sent to every host, also after a redirect. */
  readonly headers: Readonly<Record<string, string>>;
  /** Further headers, such as a key, for one origin and no other. */
  readonly credentials?: { readonly origin: string; readonly headers: ClientOptions['headers'] };
  readonly maxBytes: number;
  /** For one request, from connecting to its last byte. */
  readonly timeoutSeconds: number;
  readonly pace: Pace;
  /** The pause after a first failure for which the host names none. It doubles with each try. */
  readonly backoffSeconds: number;
  /** How often one request is made at most. Default: 3. */
  readonly tries?: number;
}

const mostRedirects = 5;
const redirects = new Set([301, 302, 303, 307, 308]);
const worthRetrying = new Set([408, 429, 500, 502, 503, 504]);

/** Asks hosts that strangers named: gently, within limits, and never at a private address. */
export class HttpClient {
  readonly #options: ClientOptions;
  readonly #agent: Agent;
  readonly #hosts = new Map<string, HostQueue>();

  constructor(options: ClientOptions) {
    this.#options = options;
    this.#agent = guardedAgent(options.guard);
  }

  /** The last reply, of whatever status, after redirects and retries. Throws `RequestFailure`. */
  async get(address: string): Promise<Reply> {
    let url = URL.parse(address);
    for (let hops = 0; url && hops <= mostRedirects; hops++) {
      this.#options.guard.check(url);
      const reply = await this.#tryRepeatedly(url);
      const location = reply.headers.get('location');
      if (!redirects.has(reply.status) || location === null) return reply;
      url = URL.parse(location, url.href);
    }
    throw new RequestFailure(
      url ? `It redirects more than ${mostRedirects} times.` : 'It leads to a malformed address.',
    );
  }

  close(): Promise<void> {
    return this.#agent.destroy();
  }

  async #tryRepeatedly(url: URL): Promise<Reply> {
    const host = this.#hosts.get(url.host) ?? new HostQueue(this.#options.pace);
    this.#hosts.set(url.host, host);
    for (let tries = 1; ; tries++) {
      const backoff = this.#options.backoffSeconds * 2 ** (tries - 1);
      const isLast = tries === (this.#options.tries ?? 3);
      try {
        const reply = await host.run(async () => {
          const reply = await this.#request(url);
          // Within its turn, so that no other request starts before the pause does.
          if (worthRetrying.has(reply.status)) {
            host.pause(retryAfterSeconds(reply) ?? (isLast ? 0 : backoff));
          }
          return reply;
        });
        if (isLast || !worthRetrying.has(reply.status)) return reply;
      } catch (error) {
        if (isLast || !(error instanceof RequestFailure && error.kind === 'dropped')) throw error;
        host.pause(backoff);
      }
    }
  }

  async #request(url: URL): Promise<Reply> {
    const { credentials, maxBytes, timeoutSeconds } = this.#options;
    const own = url.origin === credentials?.origin ? credentials.headers : {};
    const headers = { ...this.#options.headers, ...own };
    const signal = AbortSignal.timeout(Math.ceil(timeoutSeconds * 1000));
    try {
      const options = { headers, signal, redirect: 'manual', dispatcher: this.#agent } as const;
      return await readReply(await fetch(url, options), maxBytes);
    } catch (error) {
      if (!signal.aborted) throw asRequestFailure(error);
      throw new RequestFailure(`It timed out after ${timeoutSeconds} s.`);
    }
  }
}
