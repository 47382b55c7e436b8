// All workers share one copy of the summaries, outside their heaps, and open the few that they need.
import { LRUCache } from 'lru-cache';
import { inBatches } from '../../model/batches.ts';
import { type CommunitySummary, postsOf, type ThreadSummary } from '../../model/summary.ts';
import { summaryFrom, type SummaryRow, summaryRow } from '../reading/summary-rows.ts';
import { inSharedMemory } from '../workers/work.ts';
import { LazyMap } from './lazy-map.ts';

/** Some threads, since one string could not hold a large site's. */
interface Batch {
  /** The JSON of a list for each thread, of its posts' ids. */
  readonly ids: Uint8Array;
  /** The JSON of each thread's row, one after the other. */
  readonly rows: Uint8Array;
  readonly rowEnds: Uint32Array;
}

/** A community on its way to a worker. */
export interface CommunityCopy extends Omit<CommunitySummary, 'threads' | 'posts'> {
  readonly batches: readonly Batch[];
}

const threadsPerBatch = 1000;
const mostThreadsOpen = 1000;

function batchOf(threads: readonly ThreadSummary[]): Batch {
  const ids = threads.map((thread) => postsOf(thread).map(({ id }) => id));
  const rows = threads.map((thread) => Buffer.from(JSON.stringify(summaryRow(thread))));
  let end = 0;
  return {
    ids: inSharedMemory(Buffer.from(JSON.stringify(ids))),
    rows: inSharedMemory(Buffer.concat(rows)),
    rowEnds: Uint32Array.from(rows, ({ length }) => (end += length)),
  };
}

export function copyOf(community: CommunitySummary): CommunityCopy {
  const { settings, folders, tags, users, help, threads } = community;
  const batches = Array.from(inBatches(threads.values(), threadsPerBatch), batchOf);
  return { settings, folders, tags, users, help, batches };
}

const decoder = new TextDecoder();

function parse(bytes: Uint8Array | undefined): unknown {
  return JSON.parse(decoder.decode(bytes));
}

function threadAt(batches: readonly Batch[], place: number): ThreadSummary {
  const { rows, rowEnds } = batches[Math.floor(place / threadsPerBatch)] ?? {};
  const row = place % threadsPerBatch;
  return summaryFrom(parse(rows?.subarray(rowEnds?.[row - 1] ?? 0, rowEnds?.[row])) as SummaryRow);
}

export function communityFrom({ batches, ...others }: CommunityCopy): CommunitySummary {
  const [threads, posts] = [new Map<string, number>(), new Map<string, number>()];
  for (const batch of batches) {
    for (const ids of parse(batch.ids) as [string, ...string[]][]) {
      for (const id of ids) posts.set(id, threads.size);
      threads.set(ids[0], threads.size);
    }
  }
  const open = new LRUCache<number, ThreadSummary>({
    max: mostThreadsOpen,
    memoMethod: (place) => threadAt(batches, place),
  });
  return {
    ...others,
    threads: new LazyMap(threads, (place) => open.memo(place)),
    posts: new LazyMap(posts, (place, id) => {
      const { opener, answers } = open.memo(place);
      return answers.find((answer) => answer.id === id) ?? opener;
    }),
  };
}
