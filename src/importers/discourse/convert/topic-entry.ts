import {
  type asStored,
  documentFiles,
  type Entry,
  questionStem,
  threadEntry,
  tidyBody,
  type Version,
} from '../../entry.ts';
import type { ImportReport } from '../../report.ts';
import type { SayImport } from '../../words.ts';
import { isShown, missingPosts, type Post, postTypes, type Topic } from '../api/topic.ts';
import type { StoredHistory, TopicMemo } from '../stored.ts';
import { markdownFromCooked } from './from-cooked.ts';
import type { History, Snapshot } from './history.ts';
import { linkFacts } from './link-facts.ts';
import { moderationKeys } from './moderation.ts';
import { commentsOf, postId, sourceOf, votesOf } from './post-keys.ts';

/** A post's earlier versions: as the forum gives them, as they are stored, or as a file's text. */
export interface Past extends Pick<History, 'edited'> {
  readonly snapshots: readonly (Snapshot | typeof asStored | string)[];
}

export interface Conversion {
  readonly origin: string | undefined;
  readonly category: string;
  readonly pastOf: (post: Post, stem: string) => Promise<Past>;
  readonly report: ImportReport;
  readonly say: SayImport;
}

export function titleOf(topic: Topic, say: SayImport): string {
  return topic.title ?? say('import.topic', { id: topic.id });
}

function questionKeys(topic: Topic, events: readonly Post[]): object {
  return {
    answerOrder: topic.is_post_voting ? 'score' : undefined,
    ...moderationKeys(topic, events),
  };
}

function versionsOf(
  topic: Topic,
  post: Post,
  { snapshots, edited }: Past,
  ownKeys: object,
  { origin, category, report, say }: Conversion,
): (Version | string | typeof asStored)[] {
  const heading = ({ title, tags }: Pick<Snapshot, 'title' | 'tags'>): object => ({
    id: postId(topic, post.post_number),
    ...(post.post_number === 1 && { title, tags: tags?.length ? tags : undefined, category }),
    author: post.username,
    created: post.created_at,
  });
  const body = tidyBody(post.raw ?? markdownFromCooked(post.cooked));
  if (post.raw === undefined) report.written.add('bodies converted from HTML');
  const frontMatter = {
    ...heading({ title: titleOf(topic, say), tags: topic.tags }),
    edited,
    votes: votesOf(post),
    ...ownKeys,
    communityWiki: post.wiki || undefined,
    source: sourceOf(topic, post, origin),
    ...linkFacts(body, post.cooked, origin),
    comments: commentsOf(post),
  };
  const earlier = snapshots.map((snapshot) => {
    if (typeof snapshot !== 'object') return snapshot;
    const hidden = snapshot.body === undefined || undefined;
    const keys = { ...heading(snapshot), edited: snapshot.edited, hidden };
    return { frontMatter: keys, body: snapshot.body ?? '' };
  });
  return [...earlier, { frontMatter, body }];
}

/** A topic as a thread. Null where its first post is not shown. */
export async function topicEntry(
  topic: Topic,
  conversion: Conversion,
): Promise<Entry<TopicMemo> | null> {
  const { pastOf, report, say } = conversion;
  const all = topic.post_stream.posts;
  const shown = all.filter(isShown).sort((a, b) => a.post_number - b.post_number);
  const events = shown.filter(({ post_type }) => post_type === postTypes.event);
  const posts = shown.filter(({ post_type }) => post_type !== postTypes.event);
  report.read.add('topics');
  report.read.add('posts', all.length);
  if (posts[0]?.post_number !== 1) {
    report.skipped.add('topics without a first post');
    return null;
  }
  report.skipped.add('hidden, deleted or whispered posts', all.length - shown.length);

  const numbers = new Set(posts.map(({ post_number }) => post_number));
  const accepted =
    posts.find((post) => post.accepted_answer)?.post_number ?? topic.accepted_answer?.post_number;
  const answerKeys = ({ post_number, reply_to_post_number: to = 0 }: Post): object => ({
    accepted: post_number === accepted || undefined,
    replyTo: numbers.has(to) ? postId(topic, to) : undefined,
  });

  const files = new Map<string, string | typeof asStored>();
  const histories: Record<number, StoredHistory> = {};
  for (const post of posts) {
    const isQuestion = post.post_number === 1;
    const stem = isQuestion ? questionStem : `answer-${post.post_number}`;
    const past = post.version > 1 ? await pastOf(post, stem) : { snapshots: [], edited: undefined };
    const keys = isQuestion ? questionKeys(topic, events) : answerKeys(post);
    for (const file of documentFiles(stem, versionsOf(topic, post, past, keys, conversion))) {
      files.set(...file);
    }
    report.written.add(isQuestion ? 'questions' : 'answers');
    report.written.add('earlier revisions', past.snapshots.length);
    if (post.version === 1) continue;
    const { version, updated_at: updated } = post;
    histories[post.id] = {
      version,
      updated,
      snapshots: past.snapshots.length,
      edited: past.edited,
    };
  }
  const memo = {
    category: topic.category_id,
    isPartial: missingPosts(topic).length > 0 || undefined,
    hasMath:
      posts.some(({ cooked }) => /<(?:span|div) class=["']math["']/.test(cooked)) || undefined,
    histories: Object.keys(histories).length > 0 ? histories : undefined,
  };
  return { ...threadEntry(topic.id, titleOf(topic, say), files), memo };
}
