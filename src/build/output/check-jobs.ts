// Holds the last output against what the build that wrote it has noted.
import { DamagedStore } from '../cache/database.ts';
import { Store } from '../cache/store.ts';
import type { DoJob } from '../workers/work.ts';
import { storedDigest, storedGroups } from './file-group.ts';
import { readMarker } from './marker.ts';
import { count, noTotals, type Totals } from './totals.ts';
import { findIntact, isOfShare, leadsOutside } from './written-file.ts';

export interface CheckJob {
  readonly outDir: string;
  /** That of the store which describes it. */
  readonly file: string;
  /** Whether the next output is one. A share and a site have no use for each other's files. */
  readonly isShare: boolean;
}

export interface LastOutput {
  /** The key of each group, by its name. Null for one whose files have been touched. */
  readonly keys: Map<string, string | null>;
  readonly totals: Totals;
}

/** Null where the store describes another output, or none. */
function check({ outDir, file, isShare }: CheckJob): LastOutput | null {
  let store: Store | undefined;
  try {
    store = Store.open(file);
    if (store.table(storedDigest).get('') !== (readMarker(outDir)?.digest ?? null)) return null;
    const last: LastOutput = { keys: new Map(), totals: noTotals() };
    for (const [name, { key, files }] of store.table(storedGroups).entries()) {
      // A build removes the files that are noted here, and a cache may come with a stranger's site.
      if (files.some(([path]) => leadsOutside(path))) return null;
      if (files.some((each) => isOfShare(each) !== isShare)) return null;
      last.keys.set(name, files.every((each) => findIntact(outDir, each) === each) ? key : null);
      count(last.totals, files, 1);
    }
    return last;
  } catch (error) {
    if (error instanceof DamagedStore) return null;
    throw error;
  } finally {
    store?.close();
  }
}

export const { url } = import.meta;

export function start(): DoJob<CheckJob, LastOutput | null> {
  return check;
}
