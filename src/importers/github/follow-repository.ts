import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import type { ContentWriter } from '../content-writer.ts';
import type { ImportLanguage } from '../language.ts';
import type { ImportReport } from '../report.ts';
import { SourceFailure } from '../source-failure.ts';
import { fetchThreads } from '../sync/fetch-threads.ts';
import { saveSettings } from '../sync/save-settings.ts';
import type { GitHubApi } from './api/client.ts';
import { repositoryPage } from './api/repository.ts';
import { largestFirst, takenCategories } from './categories.ts';
import { discussionEntry } from './convert/discussion-entry.ts';
import { dueThreads } from './due.ts';
import { listDiscussions } from './listing.ts';
import { readAhead } from './read-ahead.ts';
import { siteSettings, type SyncSettings } from './site-settings.ts';
import { type Bookmark, repositoryMemo, saveRepositoryMemo, storedThreads } from './stored.ts';

interface Run extends ImportLanguage {
  readonly sync: SyncSettings;
  readonly writer: ContentWriter;
  readonly report: ImportReport;
  readonly full: boolean;
}

/** Makes the content follow the discussions. An import is the first such run, with nothing stored. */
export async function followRepository(api: GitHubApi, run: Run): Promise<void> {
  const { sync, writer, report, full, say } = run;
  const repository = await repositoryPage(api, null);
  if (repository.isPrivate) {
    report.warn(
      { file: join(writer.content, 'site.yaml'), line: 1 },
      `${repository.url} is private, but the site will show its discussions to all who can reach it. Publish it behind a login, or not at all.`,
    );
  }
  const categories = takenCategories(repository, sync.categories ?? []);
  const slugs = categories.map(({ slug }) => slug).sort();
  const earlier = repositoryMemo(writer);
  const isQuick = !full && isDeepStrictEqual(earlier.bookmark?.categories, slugs);
  const listing = await listDiscussions(api, repository, isQuick ? earlier.bookmark : undefined);
  const stored = storedThreads(writer);
  if (listing.discussions.size === 0 && stored.size > 0) {
    throw new SourceFailure(
      'GitHub lists no discussion at all, so nothing is taken down. If they are all gone, delete their folders and content/sync.yaml.',
    );
  }

  const taken = new Set(slugs);
  const save = (bookmark: Bookmark | undefined): void => {
    const inUse = new Set([...storedThreads(writer).values()].map(({ category }) => category));
    const kept = (earlier.order ?? []).filter((slug) => taken.has(slug) || inUse.has(slug));
    const order = [...new Set([...kept, ...largestFirst(categories, listing)])];
    saveSettings(siteSettings(repository, sync, order, run), writer);
    saveRepositoryMemo({ bookmark, order }, writer);
  };
  // The settings come first, so that what a stopped run leaves is a site, and says how to go on.
  save(earlier.bookmark);

  const pinned = new Set(repository.pinnedDiscussions.nodes.map((pin) => pin.discussion.number));
  const due = dueThreads(
    { listing, stored, pinned, taken },
    full ? 'full' : earlier.bookmark ? 'quick' : 'first',
  );
  const threadOf = readAhead(
    api,
    due.map(({ id }) => id),
  );
  await fetchThreads(due, {
    writer,
    report,
    full,
    async fetch({ id }) {
      const thread = await threadOf(id);
      if (!thread || !taken.has(thread.discussion.category.slug)) return null;
      return discussionEntry(thread, pinned.has(id), report, say);
    },
  });
  save({ ...listing.bookmark, categories: slugs });
}
