import type { Votes } from '../../../model/votes.ts';
import { documentFiles, questionStem, threadEntry, type Version } from '../../entry.ts';
import { oldestFirst } from '../dump/dump.ts';
import { postTypes, type PostRecord } from '../dump/records.ts';
import type { Conversion } from './conversion.ts';
import { creditKeys } from './credit.ts';
import { moderationKeys } from './moderation.ts';
import { editedKey, postText } from './post-text.ts';

/** Where the dump has no votes for a post, its score is all that is known. */
function votesOf({ id, score }: PostRecord, { dump }: Conversion): Votes {
  const { up = 0, down = 0 } = dump.entries.get(id) ?? {};
  return up + down > 0 ? { up, down } : { up: Math.max(score, 0), down: Math.max(-score, 0) };
}

/** Stack Exchange has one run of comments under a post, which makes one thread. */
function commentThreads(post: number, { dump, authors, report }: Conversion): object[] | undefined {
  const replies = oldestFirst(dump.comments.get(post)).map(({ id, by, date, score, text }) => ({
    id,
    author: authors.keyOf(by),
    date,
    upvotes: score > 0 ? score : undefined,
    body: text.replace(/\r\n?/g, '\n'),
  }));
  report.written.add('comments', replies.length);
  return replies.length > 0 ? [{ replies }] : undefined;
}

function versionsOf(post: PostRecord, accepted: boolean, conversion: Conversion): Version[] {
  const { dump, authors, report, origin, say } = conversion;
  const isQuestion = post.type === postTypes.question;
  const history = oldestFirst(dump.history.get(post.id));
  const { revisions, lastEdit, rendering } = postText(post, history, conversion);
  report.written.add(isQuestion ? 'questions' : 'answers');
  report.written.add('earlier revisions', revisions.length - 1);

  const current = {
    edited: editedKey(lastEdit, conversion),
    votes: votesOf(post, conversion),
    accepted: accepted || undefined,
    communityWiki: post.communityWiki || undefined,
    deleted: post.deleted || undefined,
    ...moderationKeys(post, history, conversion),
    ...creditKeys(post, origin),
    ...rendering,
    comments: commentThreads(post.id, conversion),
  };
  return revisions.map((revision, index) => ({
    body: revision.body,
    frontMatter: {
      id: post.id,
      // Without a title, the body's first heading would be taken for one.
      ...(isQuestion && {
        title: revision.title ?? say('import.question', { id: post.id }),
        tags: revision.tags,
      }),
      author: authors.keyOf(post.owner),
      created: post.created,
      ...(index === revisions.length - 1
        ? current
        : { edited: editedKey(index > 0 ? revision : undefined, conversion) }),
    },
  }));
}

/** Writes a question and its answers into `posts/<id>-<title>/`. */
export function writeThread(id: number, answers: readonly number[], conversion: Conversion): void {
  const { dump, writer } = conversion;
  for (const question of dump.posts.get(id)) {
    const files = new Map([
      ...documentFiles(questionStem, versionsOf(question, false, conversion)),
      ...answers
        .flatMap((answerId) => dump.posts.get(answerId))
        .flatMap((answer) => {
          const accepted = answer.id === question.acceptedAnswer;
          return documentFiles(`answer-${answer.id}`, versionsOf(answer, accepted, conversion));
        }),
    ]);
    writer.write(threadEntry(id, question.title ?? '', files));
  }
}
