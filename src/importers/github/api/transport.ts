import { z } from 'zod';

const complaint = z.object({
  message: z.string().optional(),
  errors: z.array(z.object({ type: z.string().optional(), message: z.string() })).optional(),
});

function complaintsIn(text: string): string[] {
  try {
    const { message, errors = [] } = complaint.parse(JSON.parse(text));
    return [message ?? [], errors.map((error) => `${error.type ?? ''} ${error.message}`)].flat();
  } catch {
    return [];
  }
}

function limitOf({ status, headers }: Response, text: string): 'hourly' | 'secondary' | null {
  const complaints = complaintsIn(text);
  if (status !== 403 && status !== 429 && (status !== 200 || complaints.length === 0)) return null;
  const says = (words: RegExp): boolean => complaints.some((each) => words.test(each));
  if (headers.has('retry-after') || says(/secondary rate/i)) return 'secondary';
  if (headers.get('x-ratelimit-remaining') === '0') return 'hourly';
  return status === 429 || says(/rate.limit/i) ? 'secondary' : null;
}

/**
 * The `fetch` under Octokit. It reaches the endpoint alone, and gives each rate limit the one form
 * that Octokit's throttling knows: left to itself, that misses a secondary limit with status 200.
 */
export function transport(endpoint: string, seconds: number): typeof fetch {
  let limitsInARow = 0;
  return async (_url, init) => {
    const signal = AbortSignal.timeout(seconds * 1000);
    const reply = await fetch(endpoint, { ...init, redirect: 'manual', signal });
    // Read here, since Octokit takes a body that breaks off for an empty one.
    const text = await reply.text();
    const limit = limitOf(reply, text);
    const headers = new Headers(reply.headers);
    if (limit === null) {
      limitsInARow = 0;
      return new Response(text || null, { status: reply.status, headers });
    }
    if (!headers.has('retry-after')) headers.set('retry-after', String(60 * 2 ** limitsInARow));
    if (limit === 'secondary') limitsInARow++;
    // The throttling tells the two apart by the words "secondary rate".
    return new Response(`the ${limit} rate limit does not end`, { status: 429, headers });
  };
}
