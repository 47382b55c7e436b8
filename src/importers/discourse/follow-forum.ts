import { isDeepStrictEqual } from 'node:util';
import type { ContentWriter } from '../content-writer.ts';
import { importLanguage } from '../language.ts';
import type { ImportReport } from '../report.ts';
import { SourceFailure } from '../source-failure.ts';
import { fetchThreads } from '../sync/fetch-threads.ts';
import { saveSettings } from '../sync/save-settings.ts';
import type { SiteSource } from '../sync/site-file.ts';
import type { About, Category } from './api/listing.ts';
import { topicEntry } from './convert/topic-entry.ts';
import type { Bookmark, Forum } from './forum.ts';
import { pastFinder } from './past.ts';
import { languageOf, siteSettings } from './site-settings.ts';
import { storedTopic, storedTopics } from './stored.ts';

/** What is kept of the forum as a whole. */
export interface ForumMemo {
  /** Absent until a pass over all topics has come to its end. */
  readonly bookmark?: Bookmark | undefined;
  /** The categories that were asked for when the bookmark was set. */
  readonly selection?: readonly string[];
  readonly ids?: Readonly<Record<number, string>>;
  /** These serve a later folder that holds only topics. */
  readonly about?: About;
  readonly described?: readonly Category[];
}

const key = 'forum';

export function forumMemo(writer: ContentWriter): ForumMemo {
  return writer.recordOf(key)?.memo ?? {};
}

interface Run {
  readonly source: SiteSource;
  readonly writer: ContentWriter;
  readonly report: ImportReport;
  readonly full: boolean;
  /** The one that was asked for. */
  readonly language: string | undefined;
}

/** Makes the content follow the forum. An import is the first such run, with nothing stored. */
export async function followForum(forum: Forum, run: Run): Promise<void> {
  const { source, writer, report, full } = run;
  const { categories, origin } = forum;
  const earlier = forumMemo(writer);
  const isQuick = !full && isDeepStrictEqual(earlier.selection, source.categories);
  const stored = storedTopics(writer);
  const listing = await forum.list(stored, isQuick ? earlier.bookmark : undefined);
  if (stored.size === 0 && listing.topics.length === 0) {
    throw new SourceFailure('The forum has no public topic in the categories that are taken.');
  }

  const about = forum.about.title === undefined ? (earlier.about ?? {}) : forum.about;
  const { language, say } = importLanguage(writer.content, run.language, languageOf(about));
  const save = (listed: readonly number[], progress: ForumMemo): void => {
    const topics = [...storedTopics(writer).values()];
    const categoryIds = [...topics.flatMap(({ category }) => category ?? []), ...listed];
    const usage = { categoryIds, hasMath: topics.some(({ hasMath }) => hasMath) };
    saveSettings(siteSettings({ ...forum, about }, source, { ...usage, language, say }), writer);
    const ids = Object.fromEntries(categoryIds.map((id) => [id, categories.idOf(id)]));
    const described = categories
      .all()
      .filter(({ id }) => id in ids)
      .map((each) => ({ ...each, topic_count: undefined }));
    writer.write({
      key,
      folder: '',
      files: new Map(),
      memo: { ...progress, ids, about, described },
    });
  };

  // The settings come first, so that what a stopped run leaves is a site, and says how to go on.
  const { ids = {} } = earlier;
  if (listing.categoryIds.some((id) => !(id in ids))) save(listing.categoryIds, earlier);
  await fetchThreads(listing.topics, {
    writer,
    report,
    full,
    async fetch(due, saved) {
      const topic = await forum.topic(due, saved);
      if (!topic) return null;
      const category = categories.idOf(topic.category_id);
      const pastOf = pastFinder(topic, { forum, writer, saved, full, say });
      const entry = await topicEntry(topic, { origin, category, pastOf, report, say });
      const before = storedTopic(due.id, writer);
      const bumped = forum.bumpedAt?.(due.id) ?? (due.stamp && before.bumped);
      return entry && { ...entry, stamp: due.stamp ?? 'unlisted', memo: { ...entry.memo, bumped } };
    },
  });
  save([], { bookmark: listing.bookmark, selection: source.categories });
}
