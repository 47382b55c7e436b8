import { inMegabytes, limits } from '../../../loader/limits.ts';
import { documentFiles, type Entry, questionStem, threadEntry, type Version } from '../../entry.ts';
import type { ImportReport } from '../../report.ts';
import { SourceFailure } from '../../source-failure.ts';
import type { SayImport } from '../../words.ts';
import type { Comment } from '../api/shapes.ts';
import type { Answer, Thread } from '../api/threads.ts';
import { stampOf, type ThreadMemo } from '../stored.ts';
import { discussionKeys, postKeys, replyKeys } from './post-keys.ts';
import { versionsOf } from './versions.ts';

const isShown = ({ isMinimized, deletedAt }: Comment): boolean => !isMinimized && !deletedAt;

/** What stands above the replies to a deleted comment, as it does on GitHub. */
const emptied = {
  author: null,
  lastEditedAt: null,
  upvoteCount: 0,
  reactionGroups: null,
} satisfies Partial<Comment>;

/** A minimised comment takes its replies with it. */
function shownOf({ comment, replies }: Answer, say: SayImport): Answer[] {
  const shown = replies.filter(isShown);
  if (isShown(comment)) return [{ comment, replies: shown }];
  if (comment.isMinimized || shown.length === 0) return [];
  const body = `_${say('import.deletedComment')}_`;
  return [{ comment: { ...comment, ...emptied, body }, replies: shown }];
}

function answerVersions({ comment, replies }: Answer, thread: Thread, say: SayImport): Version[] {
  const id = `${thread.discussion.number}-${comment.databaseId}`;
  const present = {
    // A reply can be chosen too.
    accepted: [comment, ...replies].some(({ isAnswer }) => isAnswer) || undefined,
    ...postKeys(comment),
    comments:
      replies.length > 0 ? [{ replies: replies.map((reply) => replyKeys(reply, say)) }] : undefined,
  };
  return versionsOf(
    comment,
    comment.deletedAt ? [] : thread.editsOf(comment),
    { id },
    present,
    say,
  );
}

function questionVersions(
  { discussion, editsOf }: Thread,
  isPinned: boolean,
  say: SayImport,
): Version[] {
  const { number: id, title, labels } = discussion;
  const tags = labels?.nodes.length ? labels.nodes.map(({ name }) => name) : undefined;
  const present = { ...discussionKeys(discussion, isPinned, say), ...postKeys(discussion) };
  return versionsOf(discussion, editsOf(discussion), { id, title, tags }, present, say);
}

const countOf = (answers: readonly Answer[]): number =>
  answers.reduce((sum, { replies }) => sum + 1 + replies.length, 0);

/** Replies stand in their answer's file, and one that is too large would stop every build. */
function checkSizes(files: Entry['files'], { url }: Thread['discussion']): void {
  for (const text of files.values()) {
    if (typeof text !== 'string' || Buffer.byteLength(text) <= limits.markdownBytes) continue;
    throw new SourceFailure(
      `${url} has a comment whose replies come to more than ${inMegabytes(limits.markdownBytes)}. Hide or delete some of them there.`,
      'thread',
    );
  }
}

/** A discussion as a thread. */
export function discussionEntry(
  thread: Thread,
  isPinned: boolean,
  report: ImportReport,
  say: SayImport,
): Entry<ThreadMemo> {
  const { discussion } = thread;
  const answers = thread.answers.flatMap((answer) => shownOf(answer, say));
  const files = new Map([
    ...documentFiles(questionStem, questionVersions(thread, isPinned, say)),
    ...answers.flatMap((answer) =>
      documentFiles(`answer-${answer.comment.databaseId}`, answerVersions(answer, thread, say)),
    ),
  ]);
  checkSizes(files, discussion);
  const [read, shown] = [countOf(thread.answers), countOf(answers)];
  report.read.add('discussions');
  report.read.add('comments and replies', read);
  report.written.add('questions');
  report.written.add('answers', answers.length);
  report.written.add('comments', shown - answers.length);
  report.written.add('earlier revisions', files.size - answers.length - 1);
  report.skipped.add('minimised or deleted comments', read - shown);
  return {
    ...threadEntry(discussion.number, discussion.title, files),
    stamp: stampOf(discussion, isPinned),
    memo: {
      category: discussion.category.slug,
      updated: discussion.updatedAt,
      posts: read + 1,
      pinned: isPinned || undefined,
    },
  };
}
