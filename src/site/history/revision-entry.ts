import { firstSourceHtml } from '../../history/markup/rows-html.ts';
import type { Rendered } from '../../markdown/renderer.ts';
import type { Revision } from '../../model/document.ts';
import type { Post } from '../../model/post.ts';
import { actView, type ActView } from '../data/act.ts';
import { changesBetween, type Changes } from './changes.ts';
import type { Context } from './context.ts';

export type Formatted = Omit<Rendered, 'text'>;

/** A visible revision's own text. */
export interface Whole {
  /** Empty for an answer, whose title and tags are its question's. */
  readonly title: string;
  readonly titleHtml: string;
  readonly tags: readonly string[];
  /** `null` far back in a very long history. */
  readonly rendered: Pick<Rendered, 'html' | 'features'> | null;
  /** `null` where the diff holds the source already. */
  readonly sourceHtml: string | null;
}

export interface RevisionEntry extends ActView {
  readonly kind: 'revision';
  readonly number: number;
  readonly heading: string;
  readonly summary: string | null;
  readonly rollbackTo: number | null;
  /** Why there is no diff, or why it is coarse. */
  readonly notice: string | null;
  /** `null` unless this revision and the one before it are both visible. */
  readonly changes: Changes | null;
  /** `null` for a hidden revision. */
  readonly whole: Whole | null;
}

interface Subject {
  readonly revision: Revision;
  readonly previous: Revision | undefined;
  readonly post: Post | null;
  readonly rendered: Formatted | null;
}

function headingOf({ revision, previous, post }: Subject, { say }: Context): string {
  const { number, hidden, rollbackTo } = revision;
  if (hidden) return say('history.hidden', { number });
  if (!previous) return say('history.initial', { number });
  if (rollbackTo !== null) return say('history.rolledBack', { number, to: rollbackTo });
  return say(post ? 'history.edited' : 'history.pageEdited', { number });
}

function noticeOf(subject: Subject, changes: Changes | null, { say }: Context): string | null {
  if (subject.revision.hidden) return say('history.hiddenNote');
  if (subject.previous?.hidden) return say('history.afterHidden');
  return changes?.byLine ? say('history.byLine') : null;
}

function wholeOf(
  { revision, post, rendered }: Subject,
  changes: Changes | null,
  { renderer }: Context,
): Whole {
  const { title, tags } = post?.type === 'answer' ? { title: '', tags: [] } : revision;
  return {
    title,
    titleHtml: renderer.title({ title, thread: post?.thread }).html,
    tags,
    rendered: rendered && { html: rendered.html, features: rendered.features },
    sourceHtml: changes ? null : firstSourceHtml(revision.body),
  };
}

function changesOf(
  before: Revision,
  after: Revision,
  { community, remember, say }: Context,
): Changes {
  const { language, words } = community.settings;
  const versions = [before, after].map(({ title, tags, body }) => [title, tags, body]);
  return remember(['changes', versions, language, words], () => changesBetween(before, after, say));
}

export function revisionEntry(subject: Subject, context: Context): RevisionEntry {
  const { revision, previous } = subject;
  const comparable = previous && !previous.hidden && !revision.hidden;
  const changes = comparable ? changesOf(previous, revision, context) : null;
  return {
    kind: 'revision',
    number: revision.number,
    heading: headingOf(subject, context),
    summary: revision.summary,
    rollbackTo: revision.rollbackTo,
    notice: noticeOf(subject, changes, context),
    changes,
    whole: revision.hidden ? null : wholeOf(subject, changes, context),
    ...actView(context, revision),
  };
}
