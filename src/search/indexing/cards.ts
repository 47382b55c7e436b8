import type { TitleFormula } from '../../markdown/title.ts';
import type { Post } from '../../model/post.ts';
import type { Thread } from '../../model/thread.ts';
import type { Card, CardPost } from '../format/cards.ts';
import { commentText } from '../text/comment-text.ts';
import type { Searchable } from './shard-text.ts';

export interface Reading {
  /** What a reader sees of a post's body. */
  readonly textOf: (post: Post) => Promise<string>;
  /** The same with its formulas as they read, if it has any. It is shown, but not searched. */
  readonly readableTextOf?: (post: Post) => Promise<string | undefined>;
  /** The formulas in a thread's title, typeset. */
  readonly formulasOf?: (titled: Pick<Post, 'title' | 'thread'>) => readonly TitleFormula[];
}

async function cardPostOf(post: Post, { textOf, readableTextOf }: Reading): Promise<CardPost> {
  const { id, type, votes, created, accepted, language } = post;
  return {
    id,
    type,
    votes,
    created,
    accepted,
    language,
    text: (await textOf(post)).normalize(),
    readableText: (await readableTextOf?.(post))?.normalize(),
    comments: post.comments
      .flatMap(({ replies }) => replies)
      .map((comment) => ({ id: comment.id, text: commentText(comment.body).normalize() })),
  };
}

export async function cardOf({ id, opener, answers }: Thread, reading: Reading): Promise<Card> {
  const posts: CardPost[] = [];
  for (const post of [opener, ...answers]) posts.push(await cardPostOf(post, reading));
  const title = opener.title.normalize();
  const formulas = reading.formulasOf?.({ title, thread: id }) ?? [];
  return {
    id,
    title,
    ...(formulas.length > 0 && { formulas }),
    language: opener.language,
    votes: opener.votes,
    answers: opener.type === 'question' ? answers.length : null,
    hasAccepted: answers.some(({ accepted }) => accepted),
    closed: opener.closed !== null,
    tags: opener.tags,
    posts,
  };
}

/** An answer shows under its question's title and tags, but is found by its own text alone. */
export function searchablesOf({ title, tags, posts }: Card): Searchable[] {
  return posts.map(({ type, language, text, comments }) => ({
    ...(type === 'answer' ? { title: '', tags: [] } : { title, tags }),
    language,
    body: text,
    comments: comments.map((comment) => comment.text),
  }));
}
