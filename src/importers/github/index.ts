import { join } from 'node:path';
import { UsageError } from '../../model/usage-error.ts';
import { ContentWriter } from '../content-writer.ts';
import { importLanguage } from '../language.ts';
import { ImportReport } from '../report.ts';
import type { ImportRequest, SyncRequest } from '../source.ts';
import { refuseExisting, refuseOtherCategories } from '../staging.ts';
import { readSiteFile } from '../sync/site-file.ts';
import { addressOf, isSameRepository } from './address.ts';
import { GitHubApi } from './api/client.ts';
import type { ApiOptions } from './api/octokit.ts';
import { followRepository } from './follow-repository.ts';
import type { SyncSettings } from './site-settings.ts';

const source = 'github';

async function run(
  request: SyncRequest & ApiOptions & Pick<ImportRequest, 'language'>,
  sync: SyncSettings,
): Promise<ImportReport> {
  const api = new GitHubApi(addressOf(sync.from ?? '', sync.api), request);
  const report = new ImportReport(request);
  const writer = new ContentWriter(join(request.site, 'content'), report);
  try {
    const language = importLanguage(writer.content, request.language);
    await followRepository(api, { sync, writer, report, full: request.full ?? false, ...language });
  } finally {
    writer.close();
  }
  return report;
}

/** Imports a repository's discussions into a new site, or goes on with an import of the same. */
export async function importSite(request: ImportRequest & ApiOptions): Promise<ImportReport> {
  const { source: from, site, api, category: categories } = request;
  const [address, content] = [addressOf(from, api), join(site, 'content')];
  const begun = readSiteFile(content)?.data.sync;
  const goesOn =
    begun?.source === source && isSameRepository(address, addressOf(begun.from ?? '', begun.api));
  if (!goesOn) refuseExisting(content);
  else refuseOtherCategories(site, begun.categories, categories);
  return run(request, { source, from, api, categories: categories && [...categories] });
}

export async function syncSite(request: SyncRequest & ApiOptions): Promise<ImportReport> {
  const { sync } = readSiteFile(join(request.site, 'content'))?.data ?? {};
  if (request.dump !== undefined) {
    throw new UsageError('A site of GitHub discussions follows the API alone. Leave out --dump.');
  }
  if (sync?.from === undefined) {
    throw new UsageError("Write the repository's address as sync.from in content/site.yaml.");
  }
  const report = await run(request, sync);
  if (!request.full) {
    report.notes.push(
      'This was a quick pass. In discussions without recent activity, only --full finds votes, reactions, minimised comments and deleted revisions.',
    );
  }
  return report;
}
