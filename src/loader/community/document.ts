import type { Document, Revision } from '../../model/document.ts';
import type { Act } from '../../model/post.ts';
import type { UserId } from '../../model/user.ts';
import type { Manuscript } from '../documents/manuscript.ts';
import { redact } from '../documents/redaction.ts';
import { timeline, type Stage } from '../documents/timeline.ts';
import type { Commit } from '../git/facts.ts';
import { limits } from '../limits.ts';
import { whole } from '../report.ts';
import { usualCategory } from './category-list.ts';
import { actOf, type ActMatter, type Context } from './context.ts';
import { idOfDefinition } from './definitions.ts';

export interface DocumentOptions {
  /** The title and tags of every revision, for a document that has none of its own. */
  readonly heading?: Pick<Revision, 'title' | 'tags'>;
  /** That of a question or article. */
  readonly category?: string | undefined;
  /** Whether the document names a source elsewhere. */
  readonly hasSource?: boolean;
}

/** Joins a manuscript with its past in git. `origin` is who first wrote it, and when. */
export function buildDocument(
  manuscript: Manuscript,
  context: Context,
  { heading, category, hasSource = false }: DocumentOptions = {},
): { document: Document; origin: Act } {
  const { file, current, snapshots, matter } = manuscript;
  const {
    dialect = context.rules.dialect,
    hideHistoryBefore,
    linkTitles,
    linkTargets,
  } = matter.data;
  const past = context.pastOf(manuscript);
  const stated = {
    author: current.author ?? snapshots[0]?.author,
    date: current.created ?? snapshots[0]?.created,
  };
  // Whoever commits an import has written none of it, not even the posts of deleted users.
  const isImported = stated.date !== undefined && (hasSource || dialect === 'stackexchange');
  const firstCommit = past?.first ?? null;
  const origin = credit(stated, isImported ? null : firstCommit, context);

  const all = timeline(manuscript, past?.versions ?? [], isImported ? firstCommit : null);
  const stages = withinLimit(all, file, context);
  const revisions = stages.map((stage, index): Revision => {
    const { version, title, edit, commit } = stage;
    const act = index === 0 && !edit ? origin : credit(edit ?? {}, commit, context);
    const keptCategory = category === undefined || stage.category === current.category;
    const rollbackTo = edit?.rollbackTo ?? 0;
    return {
      number: index + 1,
      ...act,
      coAuthors: coAuthorsOf(
        stage,
        index === 0 ? manuscript.inFolder?.coAuthors : [],
        context,
      ).filter((user) => user !== act.author),
      summary: edit?.summary ?? commit?.subject ?? null,
      title: heading?.title ?? title,
      tags: heading?.tags ?? version.tags,
      excerpt: version.excerpt,
      category: keptCategory ? (category ?? null) : earlierCategory(stage.category, context),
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
    title: heading?.title ?? current.title ?? manuscript.name,
    body: current.body,
    dialect,
    ...(manuscript.inFolder && { note: manuscript.inFolder.note }),
    linkTitles: Object.fromEntries(linkTitles ?? []),
    linkTargets: linkTargets && Object.fromEntries(linkTargets),
    revisions: redact(revisions, hideHistoryBefore),
  };
  return { document, origin };
}

/** What the front matter states, with the rest from the commit. */
function credit(stated: ActMatter, commit: Commit | null, context: Context): Act {
  const { author, date } = actOf(stated, context);
  return {
    author: author ?? (commit?.author ? context.names.committer(commit.author) : null),
    date: date ?? commit?.date ?? null,
  };
}

function coAuthorsOf(
  { edit, commit }: Stage,
  ofNote: readonly string[] | undefined,
  { names }: Context,
): UserId[] {
  const stated = (ofNote?.length ? ofNote : edit?.coAuthors)?.map((name) => names.user(name));
  return [...new Set(stated ?? commit?.coAuthors.map((name) => names.committer(name)))];
}

/** `names` is not asked, as that would give the site a category that no post is in any more. */
function earlierCategory(typed: string | null, { rules: { categories } }: Context): string {
  if (typed === null) return (categories[0] ?? usualCategory).id;
  return idOfDefinition(typed, [...categories, usualCategory]) ?? typed;
}

/** Commits cannot be removed as snapshots can, so too many of them are no error. */
function withinLimit(stages: Stage[], file: string, { report }: Context): Stage[] {
  if (stages.length <= limits.revisions) return stages;
  const cause = `With git this has ${stages.length} revisions, and the limit is ${limits.revisions}.`;
  report.warn(whole(file), `${cause} Only the first and the newest are shown.`);
  return stages.toSpliced(1, stages.length - limits.revisions);
}
