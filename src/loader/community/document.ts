import type { Document, Revision } from '../../model/document.ts';
import type { Act } from '../../model/post.ts';
import type { UserId } from '../../model/user.ts';
import type { ParsedFile } from '../documents/parsed-file.ts';
import { redact } from '../documents/redaction.ts';
import { timeline, type TimelineEntry } from '../documents/timeline.ts';
import type { Commit } from '../git/facts.ts';
import { limits } from '../limits.ts';
import { whole } from '../report.ts';
import { usualCategory } from './category-list.ts';
import { actOf, type ActMatter, type ModelContext } from './context.ts';
import { idOfDefinition } from './definitions.ts';

export interface DocumentOptions {
  /** The title and tags of every revision, for a document that has none of its own. */
  readonly heading?: Pick<Revision, 'title' | 'tags'>;
  /** That of a question or article. */
  readonly category?: string | undefined;
  /** Whether the document names a source elsewhere. */
  readonly hasSource?: boolean;
}

/** Joins a file with its past in git. `origin` is who first wrote it, and when. */
export function buildDocument(
  parsedFile: ParsedFile,
  context: ModelContext,
  { heading, category, hasSource = false }: DocumentOptions = {},
): { document: Document; origin: Act } {
  const { file, current, snapshots, matter } = parsedFile;
  const {
    dialect = context.rules.dialect,
    hideHistoryBefore,
    linkTitles,
    linkTargets,
  } = matter.data;
  const past = context.pastOf(parsedFile);
  const stated = {
    author: current.author ?? snapshots[0]?.author,
    date: current.created ?? snapshots[0]?.created,
  };
  // Whoever commits an import has written none of it, not even the posts of deleted users.
  const isImported = stated.date !== undefined && (hasSource || dialect === 'stackexchange');
  const firstCommit = past?.first ?? null;
  const origin = credit(stated, isImported ? null : firstCommit, context);

  const all = timeline(parsedFile, past?.versions ?? [], isImported ? firstCommit : null);
  const entries = withinLimit(all, file, context);
  const revisions = entries.map((entry, index): Revision => {
    const { version, title, edit, commit } = entry;
    const act = index === 0 && !edit ? origin : credit(edit ?? {}, commit, context);
    const keptCategory = category === undefined || entry.category === current.category;
    const rollbackTo = edit?.rollbackTo ?? 0;
    return {
      number: index + 1,
      ...act,
      coAuthors: coAuthorsOf(
        entry,
        index === 0 ? parsedFile.inFolder?.coAuthors : [],
        context,
      ).filter((user) => user !== act.author),
      summary: edit?.summary ?? commit?.subject ?? null,
      title: heading?.title ?? title,
      tags: heading?.tags ?? version.tags,
      excerpt: version.excerpt,
      category: keptCategory ? (category ?? null) : earlierCategory(entry.category, context),
      body: version.body,
      hidden: version.hidden || version.withheld,
      rollbackTo: rollbackTo >= 1 && rollbackTo <= index ? rollbackTo : null,
      formatting: index > 0 && (edit?.formatting ?? commit?.formatting ?? false),
      commit: commit?.id ?? null,
    };
  });

  const document = {
    file,
    bodyLine: current.bodyLine,
    title: heading?.title ?? current.title ?? parsedFile.name,
    body: current.body,
    dialect,
    ...(parsedFile.inFolder && { note: parsedFile.inFolder.note }),
    linkTitles: Object.fromEntries(linkTitles ?? []),
    linkTargets: linkTargets && Object.fromEntries(linkTargets),
    revisions: redact(revisions, hideHistoryBefore),
  };
  return { document, origin };
}

/** What the front matter states, with the rest from the commit. */
function credit(stated: ActMatter, commit: Commit | null, context: ModelContext): Act {
  const { author, date } = actOf(stated, context);
  return {
    author: author ?? (commit?.author ? context.names.committer(commit.author) : null),
    date: date ?? commit?.date ?? null,
  };
}

function coAuthorsOf(
  { edit, commit }: TimelineEntry,
  ofNote: readonly string[] | undefined,
  { names }: ModelContext,
): UserId[] {
  const stated = (ofNote?.length ? ofNote : edit?.coAuthors)?.map((name) => names.user(name));
  return [...new Set(stated ?? commit?.coAuthors.map((name) => names.committer(name)))];
}

/** `names` is not asked, as that would give the site a category that no post is in any more. */
function earlierCategory(typed: string | null, { rules: { categories } }: ModelContext): string {
  if (typed === null) return (categories[0] ?? usualCategory).id;
  return idOfDefinition(typed, [...categories, usualCategory]) ?? typed;
}

/** Commits cannot be removed as snapshots can, so too many of them are no error. */
function withinLimit(
  entries: TimelineEntry[],
  file: string,
  { report }: ModelContext,
): TimelineEntry[] {
  if (entries.length <= limits.revisions) return entries;
  const cause = `With git this has ${entries.length} revisions, and the limit is ${limits.revisions}.`;
  report.warn(whole(file), `${cause} Only the first and the newest are shown.`);
  return entries.toSpliced(1, entries.length - limits.revisions);
}
