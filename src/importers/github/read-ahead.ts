import { SourceFailure } from '../source-failure.ts';
import type { GitHubApi } from './api/client.ts';
import { type Thread, threadsOf } from './api/threads.ts';

/** Bounds both the memory that is held and the work that a kill loses. */
const largestBatch = 50;

/** Gives the discussions of `numbers` one by one, and fetches them in batches. Null is one that is gone. */
export function readAhead(
  api: GitHubApi,
  numbers: readonly number[],
): (number: number) => Promise<Thread | null> {
  let fetched = new Map<number, Thread | null>();
  let size = largestBatch;

  return async (number) => {
    while (!fetched.has(number)) {
      const start = numbers.indexOf(number);
      const batch = numbers.slice(start, start + size);
      try {
        const threads = await threadsOf(api, batch);
        fetched = new Map(batch.map((each) => [each, null]));
        for (const thread of threads) fetched.set(thread.discussion.number, thread);
        size = Math.min(size * 2, largestBatch);
      } catch (error) {
        if (!(error instanceof SourceFailure) || error.extent === 'source') throw error;
        if (batch.length === 1) {
          throw new SourceFailure(`Discussion ${number}: ${error.message}`, 'thread');
        }
        // One discussion that GitHub cannot give must not hold back the others.
        size = Math.ceil(batch.length / 2);
      }
    }
    return fetched.get(number) ?? null;
  };
}
