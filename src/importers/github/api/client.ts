import { setTimeout } from 'node:timers/promises';
import type { Octokit } from '@octokit/core';
import type { z } from 'zod';
import { SourceFailure } from '../../source-failure.ts';
import type { Address } from '../address.ts';
import { type ApiOptions, throttledClient } from './octokit.ts';
import { type Fault, faultOfRequest, type Outcome, outcomeOfReply } from './outcome.ts';
import { tokenFromEnvironment } from './token.ts';

export interface Call {
  readonly query: string;
  readonly variables: Readonly<Record<string, unknown>>;
}

const largestPage = 100;

/** A page that was halved doubles again after this many replies without a fault. */
const repliesBeforeGrowing = 10;

/** Eight tries bring a page from 100 down to 1. */
const mostTries: Record<Fault['kind'], number> = { load: 8, connection: 4, part: 2, final: 1 };

/** GitHub's GraphQL API, for one repository. It gives whole replies or none. */
export class GitHubApi {
  readonly address: Address;
  readonly #token: string;
  readonly #client: Octokit;
  readonly #second: number;
  #pageSize = largestPage;
  #goodReplies = 0;

  constructor(address: Address, options: ApiOptions) {
    this.address = address;
    this.#token = options.token ?? tokenFromEnvironment();
    this.#client = throttledClient(address.endpoint, this.#token, options);
    this.#second = options.second ?? 1000;
  }

  /** `callFor` is asked again, with half the size, when a page was too much for the server. */
  async ask<Data>(schema: z.ZodType<Data>, callFor: (size: number) => Call): Promise<Data> {
    for (let tries = 1; ; tries++) {
      const outcome = await this.#send(schema, callFor(this.#pageSize));
      if ('data' in outcome) {
        if (++this.#goodReplies % repliesBeforeGrowing === 0) this.#resize(2);
        return outcome.data;
      }
      const { kind, message } = outcome;
      if (tries >= mostTries[kind]) {
        const extent = kind === 'part' ? 'thread' : 'source';
        throw new SourceFailure(message.replaceAll(this.#token, '…'), extent);
      }
      if (kind === 'load') this.#resize(1 / 2);
      await setTimeout(tries * this.#second);
    }
  }

  #resize(factor: number): void {
    this.#pageSize = Math.min(Math.ceil(this.#pageSize * factor), largestPage);
    this.#goodReplies = 0;
  }

  #send<Data>(schema: z.ZodType<Data>, call: Call): Promise<Outcome<Data>> {
    return this.#client.request('POST /graphql', { ...call }).then(
      ({ data }) => outcomeOfReply(data, schema, this.address),
      (error: unknown) => faultOfRequest(error, this.address),
    );
  }
}
