// What the rest of a site knows of a thread. None of it grows with the length of a text, so a build
// can hold it for every thread. Each whole type has all that its summary has.
import type { Community } from './community.ts';
import type { Document, Revision } from './document.ts';
import type { Comment, Post } from './post.ts';
import type { Thread } from './thread.ts';

export type RevisionSummary = Pick<
  Revision,
  'number' | 'author' | 'coAuthors' | 'date' | 'summary' | 'hidden' | 'formatting' | 'commit'
>;

export interface DocumentSummary extends Pick<
  Document,
  'file' | 'title' | 'dialect' | 'note' | 'language'
> {
  readonly revisions: readonly RevisionSummary[];
}

type SummarisedKey =
  | 'id'
  | 'type'
  | 'thread'
  | 'tags'
  | 'category'
  | 'author'
  | 'created'
  | 'edited'
  | 'votes'
  | 'license'
  | 'accepted'
  | 'pinned'
  | 'page'
  | 'closed'
  | 'locked'
  | 'source';

export interface PostSummary extends DocumentSummary, Pick<Post, SummarisedKey> {
  readonly comments: readonly { readonly replies: readonly Pick<Comment, 'id' | 'author'>[] }[];
  readonly events: readonly Pick<Post['events'][number], 'type'>[];
}

export interface ThreadSummary {
  readonly id: string;
  readonly opener: PostSummary;
  readonly answers: readonly PostSummary[];
}

export interface CommunitySummary extends Omit<Community, 'threads' | 'posts'> {
  readonly threads: ReadonlyMap<string, ThreadSummary>;
  readonly posts: ReadonlyMap<string, PostSummary>;
}

function summariseRevision(revision: Revision): RevisionSummary {
  const { number, author, coAuthors, date, summary, hidden, formatting, commit } = revision;
  return { number, author, coAuthors, date, summary, hidden, formatting, commit };
}

function summarisePost(post: Post): PostSummary {
  return {
    id: post.id,
    type: post.type,
    thread: post.thread,
    file: post.file,
    title: post.title,
    dialect: post.dialect,
    note: post.note,
    language: post.language,
    tags: post.tags,
    category: post.category,
    author: post.author,
    created: post.created,
    edited: post.edited,
    votes: post.votes,
    license: post.license,
    accepted: post.accepted,
    pinned: post.pinned,
    page: post.page,
    closed: post.closed,
    locked: post.locked,
    source: post.source,
    revisions: post.revisions.map(summariseRevision),
    comments: post.comments.map(({ replies }) => ({
      replies: replies.map(({ id, author }) => ({ id, author })),
    })),
    events: post.events.map(({ type }) => ({ type })),
  };
}

export function summariseThread({ id, opener, answers }: Thread): ThreadSummary {
  return { id, opener: summarisePost(opener), answers: answers.map(summarisePost) };
}

export function postsOf<Member>({
  opener,
  answers,
}: {
  readonly opener: Member;
  readonly answers: readonly Member[];
}): Member[] {
  return [opener, ...answers];
}

/** Gives a thread with its texts. */
export type WholeThread = (id: string) => Thread | undefined;

/** Throws where the summary is of no thread that `wholeThread` has. */
export function wholePost({ id, thread }: PostSummary, wholeThread: WholeThread): Post {
  const whole = wholeThread(thread);
  const post = whole && postsOf(whole).find((each) => each.id === id);
  if (!post) throw new Error(`The thread "${thread}" has no post "${id}".`);
  return post;
}

/** A community whose texts need not all fit in memory: they are fetched a thread at a time. */
export interface SummarisedCommunity {
  readonly community: CommunitySummary;
  readonly wholeThread: WholeThread;
}

/** Every thread with its texts, in the order of the site. */
export function* wholeThreads({ community, wholeThread }: SummarisedCommunity): Generator<Thread> {
  for (const id of community.threads.keys()) {
    const thread = wholeThread(id);
    if (thread) yield thread;
  }
}

export function* wholePosts(summarised: SummarisedCommunity): Generator<Post> {
  for (const thread of wholeThreads(summarised)) yield* postsOf(thread);
}
