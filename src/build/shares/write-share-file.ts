import { renameSync } from 'node:fs';
import { join } from 'node:path';
import { Store, type TableKind } from '../cache/store.ts';
import { storedShardKeys, storedShardSummaries } from '../indexing/index-shards.ts';
import { storedGroups } from '../output/file-group.ts';
import { readMarker } from '../output/marker.ts';
import type { Content } from '../reading/read-content.ts';
import { storedSources, storedThreads } from '../reading/source-reader.ts';
import { storedSiteCache } from '../rendering/render-site.ts';
import { storedParts, storedRenderings } from '../rendering/rendered-thread.ts';
import type { Portion, Share } from './portion.ts';
import { type Origin, shareFileName, storedDescription } from './share-file.ts';

export interface ShareParts {
  readonly description: Share & Origin;
  readonly portion: Portion;
  readonly content: Content;
  readonly store: Store;
  /** That which describes the output. */
  readonly outputStore: Store;
}

/** It holds texts that are not for readers, and must not outlive the pages that it describes. */
export function removeShareFile(outDir: string): void {
  if (readMarker(outDir)?.entries.includes(shareFileName)) return;
  for (const name of [shareFileName, `${shareFileName}.new`]) Store.remove(join(outDir, name));
}

/** Call it once the share's pages are in `outDir`. */
export function writeShareFile(
  outDir: string,
  { description, portion, content, store, outputStore }: ShareParts,
): void {
  const file = join(outDir, shareFileName);
  const draft = `${file}.new`;
  Store.remove(draft);
  const share = Store.open(draft);
  const copy = <Value>(kind: TableKind<Value>, keys?: Iterable<string>): void => {
    share.table(kind).copyFrom(store.table(kind), keys);
  };
  try {
    const sources = new Set(
      portion.threads.flatMap(({ id }) => content.stored.get(id)?.source ?? []),
    );
    const records = store.table(storedSources);
    copy(storedSources, sources);
    copy(
      storedThreads,
      [...sources].flatMap((key) => records.require(key).reading.threads.map(({ hash }) => hash)),
    );
    copy(storedRenderings);
    copy(storedParts('pages'));
    copy(storedParts('edits'));
    if (portion.indexed.length === 0) copy(storedParts('card'));
    copy(storedShardKeys);
    copy(storedShardSummaries);
    copy(storedSiteCache);
    share.table(storedGroups).copyFrom(outputStore.table(storedGroups));
    share.table(storedDescription).set('', description);
    share.commit();
  } finally {
    share.close();
  }
  renameSync(draft, file);
  Store.remove(draft);
}
