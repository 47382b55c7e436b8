import type { Headers, Response } from 'undici';
import { RequestFailure } from './request-failure.ts';

export interface Reply {
  /** Who gave it, after any redirects. */
  readonly url: string;
  readonly status: number;
  readonly headers: Headers;
  /** Empty unless the status is one of success. */
  readonly body: Buffer;
}

/** Reads a response, and stops as soon as it is known to be too large, also once decompressed. */
export async function readReply(response: Response, maxBytes: number): Promise<Reply> {
  const { ok, url, status, headers } = response;
  const stream = response.body as ReadableStream<Uint8Array> | null;
  const chunks: Uint8Array[] = [];
  let size = ok ? Number(headers.get('content-length')) : 0;
  if (!ok || size > maxBytes) await stream?.cancel();
  else {
    size = 0;
    for await (const chunk of stream ?? []) {
      size += chunk.length;
      if (size > maxBytes) break;
      chunks.push(chunk);
    }
  }
  if (size > maxBytes) throw new RequestFailure(`It is larger than ${maxBytes / 2 ** 20} MB.`);
  return { url, status, headers, body: Buffer.concat(chunks) };
}

/** The pause that `Retry-After` asks for. A date is measured by the host's own clock. */
export function retryAfterSeconds({ headers }: Reply): number | null {
  const value = headers.get('retry-after') ?? '';
  if (/^\d+(?:\.\d+)?$/.test(value)) return Number(value);
  const seconds =
    (Date.parse(value) - (Date.parse(headers.get('date') ?? '') || Date.now())) / 1000;
  return Number.isNaN(seconds) ? null : Math.max(seconds, 0);
}
