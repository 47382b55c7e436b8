import type { z } from 'zod';
import { AddressGuard, parseAllowedHost } from '../../../http/address-guard.ts';
import { HttpClient } from '../../../http/client.ts';
import type { Pace } from '../../../http/host-queue.ts';
import type { Reply } from '../../../http/reply.ts';
import { RequestFailure } from '../../../http/request-failure.ts';
import { UsageError } from '../../../model/usage-error.ts';
import { SourceFailure } from '../../source-failure.ts';
import type { NetworkOptions } from '../../source.ts';
import { explain, isChallenge } from './refusals.ts';

export interface ApiOptions extends NetworkOptions {
  readonly backoffSeconds?: number;
}

export function keyHeaders(): Record<string, string> | undefined {
  const [key, user] = [process.env.DISCOURSE_API_KEY?.trim(), process.env.DISCOURSE_API_USERNAME];
  if (!key) return undefined;
  // The client's own error would quote the value.
  if (/[^!-~]/.test(key)) {
    throw new UsageError('DISCOURSE_API_KEY holds a blank or a special character. Copy it anew.');
  }
  // A header is bytes, and a user's name may be in any script.
  const name = Buffer.from(user?.trim() ?? '').toString('latin1');
  return { 'api-key': key, ...(name && { 'api-username': name }) };
}

/** A little below Discourse's defaults: 200 a minute, 50 in ten seconds, 60 a minute with a key. */
export function paceFor(hasKey: boolean, rate: number | undefined): Pace {
  const usual = [
    { requests: hasKey ? 58 : 195, seconds: 61 },
    { requests: 48, seconds: 10.5 },
  ];
  const spacing = rate ? { gapMilliseconds: 60_000 / rate } : { gapMilliseconds: 0, limits: usual };
  return { concurrency: 1, longestPauseSeconds: 900, ...spacing };
}

export function parseJson<Data>(text: string, schema: z.ZodType<Data>): Data | undefined {
  try {
    return schema.safeParse(JSON.parse(text.replace(/^\ufeff/, ''))).data;
  } catch (error) {
    if (error instanceof SyntaxError) return undefined;
    throw error;
  }
}

/** Asks a forum for JSON. Paths start with `/`, and are below the forum's subfolder. */
export class ForumApi {
  readonly hasKey: boolean;
  readonly #client: HttpClient;
  #address: string;

  constructor(address: string, options: ApiOptions) {
    const { rate, timeout = 30, allowHost = [], backoffSeconds = 1 } = options;
    const { origin, hostname } = new URL(address);
    const headers = keyHeaders();
    this.#address = address;
    this.hasKey = headers !== undefined;
    this.#client = new HttpClient({
      // Its owner named the forum, so it may be on their own network.
      guard: new AddressGuard([
        { hostname, port: null },
        ...allowHost.flatMap((host) => parseAllowedHost(host) ?? []),
      ]),
      headers: { 'user-agent': 'Responsa (forum import)', accept: 'application/json' },
      credentials: headers && { origin, headers },
      maxBytes: 64 * 2 ** 20,
      timeoutSeconds: timeout,
      pace: paceFor(this.hasKey, rate),
      backoffSeconds,
      tries: 5,
    });
  }

  /** Where the forum is, after any redirect of the first request. */
  get address(): string {
    return this.#address;
  }

  /** The first request, which tells whether there is a forum, and where. */
  async connect<Data>(path: string, schema: z.ZodType<Data>): Promise<Data> {
    const reply = await this.#request(path);
    const data = this.#dataOf(reply, schema);
    if (reply.url.endsWith(path)) this.#address = reply.url.slice(0, -path.length);
    return data;
  }

  async get<Data>(path: string, schema: z.ZodType<Data>): Promise<Data> {
    return this.#dataOf(await this.#request(path), schema);
  }

  /** Null where the forum itself says that there is no such thing, or that it is not for us. */
  async find<Data>(path: string, schema: z.ZodType<Data>): Promise<Data | null> {
    const reply = await this.#request(path);
    const isAbsent = [403, 404, 410].includes(reply.status) && !isChallenge(reply);
    return isAbsent ? null : this.#dataOf(reply, schema);
  }

  /** For what the work can do without. */
  async tryToGet<Data>(path: string, schema: z.ZodType<Data>): Promise<Data | undefined> {
    return parseJson((await this.#request(path)).body.toString(), schema);
  }

  close(): Promise<void> {
    return this.#client.close();
  }

  async #request(path: string): Promise<Reply> {
    try {
      return await this.#client.get(this.#address + path);
    } catch (error) {
      if (!(error instanceof RequestFailure)) throw error;
      const extent = error.kind === 'unreachable' ? 'source' : 'thread';
      throw new SourceFailure(`${this.#address + path} gave no answer. ${error.message}`, extent);
    }
  }

  #dataOf<Data>(reply: Reply, schema: z.ZodType<Data>): Data {
    const data = parseJson(reply.body.toString(), schema);
    if (data !== undefined) return data;
    const isBarred = [401, 403, 429].includes(reply.status) || isChallenge(reply);
    const message = explain(reply, this.#address, this.hasKey);
    throw new SourceFailure(message, isBarred ? 'source' : 'thread');
  }
}
