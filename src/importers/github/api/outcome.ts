import { z } from 'zod';
import type { Address } from '../address.ts';
import { tokenNeeds } from './token.ts';

/** Why a call gave no whole reply. */
export interface Fault {
  /** `load` may pass with a smaller page, `part` concerns some of the posts, `final` stays. */
  readonly kind: 'load' | 'connection' | 'part' | 'final';
  readonly message: string;
}

export type Outcome<Data> = { readonly data: Data } | Fault;

const replySchema = z.object({
  data: z.unknown().optional(),
  errors: z
    .array(
      z.object({
        type: z.string().optional(),
        message: z.string(),
        path: z.array(z.union([z.string(), z.number()])).nullish(),
      }),
    )
    .default([]),
});

type ReplyError = z.output<typeof replySchema>['errors'][number];

const final = (message: string): Fault => ({ kind: 'final', message });

const notTheApi = ({ endpoint }: Address): Fault =>
  final(
    `${endpoint} does not answer as GitHub's GraphQL API does. Check --api, or sync.api in content/site.yaml: an Enterprise server's ends in /api/graphql.`,
  );

const forbidden = (cause: string): Fault =>
  final(
    `GitHub denies the token access (${cause}). Set GITHUB_TOKEN to ${tokenNeeds}; a workflow needs "discussions: read".`,
  );

/** Posts are asked for at the second level of a query. One that is gone is null, with this error. */
function isGonePost({ type, path }: ReplyError): boolean {
  return type === 'NOT_FOUND' && path?.length === 2 && path[1] !== 'discussions';
}

function faultOfError({ type, message, path }: ReplyError, { owner, name }: Address): Fault {
  if (type === 'NOT_FOUND' && path?.join() === 'repository') {
    return final(
      `GitHub shows no repository ${owner}/${name}. Check the name. If it is private, set GITHUB_TOKEN to ${tokenNeeds}.`,
    );
  }
  if (type === 'FORBIDDEN' || type === 'INSUFFICIENT_SCOPES') return forbidden(message);
  const isLoad = /LIMITS?_EXCEEDED/.test(type ?? '') || /timeout/i.test(message);
  return { kind: isLoad ? 'load' : 'part', message: `GitHub's reply is not whole: ${message}` };
}

/** Judges a reply with status 200. Data that comes with an error does not count. */
export function outcomeOfReply<Data>(
  body: unknown,
  schema: z.ZodType<Data>,
  address: Address,
): Outcome<Data> {
  const reply = replySchema.safeParse(body).data;
  const error = reply?.errors.find((each) => !isGonePost(each));
  if (error) return faultOfError(error, address);
  if (reply?.data === undefined) return notTheApi(address);
  const parsed = schema.safeParse(reply.data);
  if (parsed.success) return { data: parsed.data };
  const place = parsed.error.issues[0]?.path.join('.') ?? '';
  return { kind: 'part', message: `GitHub's reply is not as its schema says, at ${place}.` };
}

/** Judges what Octokit throws: any other status, or no reply at all. */
export function faultOfRequest(error: unknown, address: Address): Fault {
  if (!(error instanceof Error && 'status' in error)) throw error;
  const { status, message, cause } = error;
  if (cause instanceof Error) {
    return {
      kind: cause.name === 'TimeoutError' ? 'load' : 'connection',
      message: `${address.endpoint} gives no reply (${message}). Check the address and the network.`,
    };
  }
  if (status === 401) {
    return final(
      `GitHub refuses the token: it is mistyped, expired or revoked. Set GITHUB_TOKEN to ${tokenNeeds}.`,
    );
  }
  if (status === 403) return forbidden(message.slice(0, 300));
  if (status === 429) return final(`GitHub refuses more calls: ${message}. Try again later.`);
  if (Number(status) < 500) return notTheApi(address);
  return {
    kind: status === 502 || status === 504 ? 'load' : 'connection',
    message: `GitHub answers with status ${String(status)}. Try again later.`,
  };
}
