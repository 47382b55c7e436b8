import { inBatches } from '../../model/batches.ts';
import {
  type CommunitySummary,
  type PostSummary,
  postsOf,
  type ThreadSummary,
} from '../../model/summary.ts';
import { summaryFrom, type SummaryRow, summaryRow } from '../reading/summary-rows.ts';

/** A community on its way to a worker. */
export interface CommunityCopy extends Omit<CommunitySummary, 'threads' | 'posts'> {
  /** Each the JSON of some threads' rows, since one string could not hold a large site's. */
  readonly batches: readonly string[];
}

const threadsPerBatch = 1000;

export function copyOf({
  settings,
  folders,
  tags,
  users,
  help,
  threads,
}: CommunitySummary): CommunityCopy {
  const batches = Array.from(inBatches(threads.values(), threadsPerBatch), (batch) =>
    JSON.stringify(batch.map(summaryRow)),
  );
  return { settings, folders, tags, users, help, batches };
}

export function communityFrom({ batches, ...others }: CommunityCopy): CommunitySummary {
  const [threads, posts] = [new Map<string, ThreadSummary>(), new Map<string, PostSummary>()];
  for (const batch of batches) {
    for (const thread of (JSON.parse(batch) as SummaryRow[]).map(summaryFrom)) {
      threads.set(thread.id, thread);
      for (const post of postsOf(thread)) posts.set(post.id, post);
    }
  }
  return { ...others, threads, posts };
}
