import { statSync } from 'node:fs';
import { join, relative, resolve, sep } from 'node:path';
import { UsageError } from '../../model/usage-error.ts';
import { ContentWriter } from '../content-writer.ts';
import { ImportReport } from '../report.ts';
import type { ImportRequest, SyncRequest } from '../source.ts';
import { refuseExisting, refuseOtherCategories } from '../staging.ts';
import { type SiteSource, sourceOf } from '../sync/site-file.ts';
import { forumAddress, isAddress } from './address.ts';
import type { ApiOptions } from './api/forum-api.ts';
import { followForum, forumMemo } from './follow-forum.ts';
import { openLiveForum } from './read/live-forum.ts';
import { openSavedForum } from './read/saved-forum.ts';

const isFolder = (path: string): boolean =>
  statSync(path, { throwIfNoEntry: false })?.isDirectory() ?? false;

async function run(
  request: SyncRequest & ApiOptions & Pick<ImportRequest, 'language'>,
  source: SiteSource,
): Promise<ImportReport> {
  const { site, dump, full = false, language } = request;
  const { from = '', origin, categories: names } = source;
  const folder = dump ?? (isAddress(from) ? undefined : resolve(site, from));
  if (folder !== undefined && (!(dump ?? from) || !isFolder(folder))) {
    throw new UsageError(
      `${folder} is no folder of saved topics. Name one with --dump, or write the forum's address as sync.from in content/site.yaml.`,
    );
  }
  const report = new ImportReport(request);
  const writer = new ContentWriter(join(site, 'content'), report);
  try {
    const { ids = {}, described = [] } = forumMemo(writer);
    const selection = { names, ids, described };
    const forum = await (folder === undefined
      ? openLiveForum(forumAddress(from), selection, request, report)
      : openSavedForum(folder, origin, selection, report));
    const named = { ...forum, origin: origin ?? forum.origin };
    await followForum(named, { source, writer, report, full, language }).finally(() =>
      forum.close(),
    );
  } finally {
    writer.close();
  }
  return report;
}

/** Imports a forum into a new site, or goes on with an import of the same forum. */
export async function importSite(request: ImportRequest & ApiOptions): Promise<ImportReport> {
  const { source, site, category: categories = [] } = request;
  const from = isFolder(source)
    ? relative(site, source).replaceAll(sep, '/') || '.'
    : forumAddress(source);
  const begun = sourceOf(site);
  const goesOn = begun?.source === 'discourse' && begun.from === from;
  if (!goesOn) refuseExisting(join(site, 'content'));
  else refuseOtherCategories(site, begun.categories, categories);
  const origin = request.origin === undefined ? begun?.origin : forumAddress(request.origin);
  const report = await run(request, { source: 'discourse', from, categories, origin });
  if (origin === undefined && !isAddress(from)) {
    report.notes.push('Without --origin, uploads have no address, and old links do not forward.');
  }
  return report;
}

export async function syncSite(
  request: SyncRequest & ApiOptions,
  source: SiteSource,
): Promise<ImportReport> {
  const report = await run(request, source);
  if (!request.full) {
    report.notes.push(
      'This was a quick pass. Only --full finds edits, hidden posts and deletions in topics without recent activity.',
    );
  }
  return report;
}
