import { firstSourceHtml } from '../../../history/markup/rows-html.ts';
import { versionOf, type Version } from '../../../history/version.ts';
import type { Rendered } from '../../../markdown/rendered.ts';
import type { Document, Revision } from '../../../model/document.ts';
import type { Post } from '../../../model/post.ts';
import type { Link } from '../../../model/settings.ts';
import { fragmentOf, revisionAnchor } from '../../../model/shared-pages.ts';
import type { RevisionSummary } from '../../../model/summary.ts';
import { commitUrl } from '../../data/forge/addresses.ts';
import { actView, type ActView } from '../../data/parts/act.ts';
import { userRef, type UserRef } from '../../data/parts/user-ref.ts';
import { changesOf } from './cached-changes.ts';
import type { Changes } from './changes.ts';
import type { HistoryContext } from './context.ts';
import { pageUrlOf, type PageTable } from './page-table.ts';

export type Formatted = Omit<Rendered, 'text'>;

/** A visible revision's own text. */
export interface Whole extends Omit<Version, 'body'> {
  /** Empty for an answer, whose title and tags are its question's. */
  readonly titleHtml: string;
  /** `null` far back in a very long history. */
  readonly rendered: Pick<Rendered, 'html' | 'features'> | null;
  /** `null` where the diff holds the source already. */
  readonly sourceHtml: string | null;
}

export interface Byline extends ActView {
  readonly coAuthors: readonly UserRef[];
}

export interface RevisionEntry extends Byline {
  readonly kind: 'revision';
  readonly number: number;
  readonly anchor: string;
  readonly heading: string;
  readonly summary: string | null;
  readonly rollbackTo: number | null;
  readonly restoredUrl: string | null;
  readonly formatting: boolean;
  /** On the forge. */
  readonly commit: Link | null;
  /** Why there is no diff, or why it is coarse. */
  readonly notice: string | null;
  /** `null` unless this revision and the one before it are both visible. */
  readonly changes: Changes | null;
  /** `null` for a hidden revision. */
  readonly whole: Whole | null;
}

interface RevisionSubject {
  readonly document: Document;
  readonly pages: PageTable;
  /** Where an answer's history is on its thread's page, its id. */
  readonly answer: string | null;
  readonly revision: Revision;
  readonly previous: Revision | undefined;
  readonly post: Post | null;
  readonly rendered: Formatted | null;
}

function headingOf({ revision, previous, post }: RevisionSubject, { say }: HistoryContext): string {
  const { number, hidden, rollbackTo } = revision;
  if (hidden) return say('history.hidden', { number });
  if (!previous) return say('history.initial', { number });
  if (revision.formatting) return say('history.formatted', { number });
  if (rollbackTo !== null) return say('history.rolledBack', { number, to: rollbackTo });
  return say(post ? 'history.edited' : 'history.pageEdited', { number });
}

function noticeOf(
  subject: RevisionSubject,
  changes: Changes | null,
  { say }: HistoryContext,
): string | null {
  if (subject.revision.hidden) return say('history.hiddenNote');
  if (subject.previous?.hidden) return say('history.afterHidden');
  return changes?.byLine ? say('history.byLine') : null;
}

function wholeOf(
  { revision, post, rendered }: RevisionSubject,
  changes: Changes | null,
  { community, renderer }: HistoryContext,
): Whole {
  const { excerpt, category } = versionOf(revision, community.settings.categories);
  const { title, tags } = post?.type === 'answer' ? { title: '', tags: [] } : revision;
  return {
    title,
    titleHtml: renderer.title({ title, thread: post?.thread }).html,
    excerpt,
    category,
    tags,
    rendered: rendered && { html: rendered.html, features: rendered.features },
    sourceHtml: changes ? null : firstSourceHtml(revision.body),
  };
}

export function bylineOf(
  revision: RevisionSummary,
  context: Pick<HistoryContext, 'community' | 'routes'>,
): Byline {
  const { community, routes } = context;
  const coAuthors = revision.coAuthors.flatMap((id) => userRef(id, community, routes) ?? []);
  return { ...actView(context, revision), coAuthors };
}

function commitOf({ commit }: Revision, { community }: HistoryContext): Link | null {
  const { repository } = community.settings;
  return commit && repository
    ? { name: commit.slice(0, 7), url: commitUrl(repository, commit) }
    : null;
}

export function revisionEntry(subject: RevisionSubject, context: HistoryContext): RevisionEntry {
  const { document, revision, pages, answer } = subject;
  const { number, rollbackTo } = revision;
  const changes = changesOf(document, revision, context);
  const restoredPage = rollbackTo === null ? '' : pageUrlOf(pages, rollbackTo);
  const isRestoredHere = restoredPage === pageUrlOf(pages, number);
  return {
    kind: 'revision',
    number,
    anchor: revisionAnchor(number, answer),
    heading: headingOf(subject, context),
    summary: revision.summary,
    rollbackTo,
    restoredUrl:
      rollbackTo === null
        ? null
        : (isRestoredHere ? '' : restoredPage) + fragmentOf(revisionAnchor(rollbackTo, answer)),
    formatting: revision.formatting,
    commit: commitOf(revision, context),
    notice: noticeOf(subject, changes, context),
    changes,
    whole: revision.hidden ? null : wholeOf(subject, changes, context),
    ...bylineOf(revision, context),
  };
}
