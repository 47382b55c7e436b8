import type { Community } from '../../model/community.ts';
import type { PutFile } from '../../model/file.ts';
import type { Routes } from '../../model/routes.ts';
import type { ThreadSummary } from '../../model/summary.ts';
import { wordingFor } from '../../model/words.ts';
import { indexFormat, type Manifest, manifestPath } from '../format/manifest.ts';
import type { LinkCounts } from '../likeness/link-counts.ts';
import { loadStopWords } from '../text/stop-words.ts';
import { searchWords } from '../words.ts';
import { type JoinedWords, joinWords } from './join-words.ts';
import { factTablesOf, putTables } from './tables.ts';

interface SiteOptions {
  readonly community: Pick<Community, 'settings' | 'tags' | 'users'>;
  readonly routes: Pick<Routes, 'base'>;
  /** The threads of each shard, in the order of its cards. */
  readonly members: readonly (readonly ThreadSummary[])[];
  readonly links?: LinkCounts | undefined;
  readonly put: PutFile;
}

export interface JoinOptions extends SiteOptions {
  /** Of each shard. */
  readonly summaries: readonly Uint8Array[];
  /** As it was for the shards. */
  readonly compact?: boolean | undefined;
}

/** Puts the tables of facts, then waits for the words. The manifest comes last, when all is there. */
export async function finishIndex(
  { community, routes, members, links, put }: SiteOptions,
  joining: () => JoinedWords | Promise<JoinedWords>,
): Promise<void> {
  const { settings } = community;
  const facts = putTables(put, factTablesOf(community, members.flat(), links));
  const words = await joining();
  const manifest: Manifest = {
    format: indexFormat,
    base: routes.base,
    wording: wordingFor(searchWords, settings),
    ...words,
    tables: { ...facts, ...words.tables },
    stopWords: (await loadStopWords(settings.language)).join(' '),
  };
  put(manifestPath, JSON.stringify(manifest));
}

/** Puts the files that need all shards. */
export function joinShards(options: JoinOptions): Promise<void> {
  return finishIndex(options, () => joinWords(options.put, options.summaries, options.compact));
}
