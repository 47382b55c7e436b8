import type { TitleFormula } from '../../markdown/title.ts';
import type { PutFile } from '../../model/file.ts';
import type { Post } from '../../model/post.ts';
import type { Thread } from '../../model/thread.ts';
import {
  type Card,
  type CardPost,
  type Heading,
  type Records,
  recordsPath,
  threadsPerFile,
  threadsPerVersion,
} from '../format/cards.ts';
import { commentText } from '../text/comment-text.ts';
import { contentHash } from './content-hash.ts';
import type { Searchable } from './record-writer.ts';

export interface Reading {
  /** What a reader sees of a post's body. */
  readonly textOf: (post: Post) => Promise<string>;
  /** The same with its formulas as they read, if it has any. It is shown, but not searched. */
  readonly readableTextOf?: (post: Post) => Promise<string | undefined>;
  /** The formulas in a thread's title, typeset. */
  readonly formulasOf?: (titled: Pick<Post, 'title' | 'thread'>) => readonly TitleFormula[];
}

async function cardPostOf(post: Post, { textOf, readableTextOf }: Reading): Promise<CardPost> {
  const { id, type, votes, created, accepted } = post;
  return {
    id,
    type,
    votes,
    created,
    accepted,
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
  return posts.map(({ type, text, comments }) => ({
    ...(type === 'answer' ? { title: '', tags: [] } : { title, tags }),
    body: text,
    comments: comments.map((comment) => comment.text),
  }));
}

function headingOf({ id, title, formulas, votes, answers, hasAccepted, closed }: Card): Heading {
  return { id, title, formulas, votes, answers, hasAccepted, closed };
}

function chunks<Item>(items: readonly Item[], size: number): Item[][] {
  return Array.from({ length: Math.ceil(items.length / size) }, (_, chunk) =>
    items.slice(chunk * size, (chunk + 1) * size),
  );
}

/** Puts a shard's cards and headings, and returns their versions. */
export function putCards(put: PutFile, shard: number, cards: readonly Card[]): string[] {
  return chunks(cards, threadsPerVersion).map((posts, group) => {
    const records = { posts, headings: posts.map(headingOf) };
    const filesOf = (kind: keyof Records): string[] =>
      chunks(records[kind], threadsPerFile[kind]).map((file) => JSON.stringify(file));
    const files = { posts: filesOf('posts'), headings: filesOf('headings') };
    // The manifest lists them all, and a hash need only tell one group's versions apart.
    const version = contentHash(files.posts.join(''), 6);
    for (const kind of ['posts', 'headings'] as const) {
      for (const [file, json] of files[kind].entries()) {
        const place = group * threadsPerVersion + file * threadsPerFile[kind];
        put(recordsPath(kind, shard, place, version), json);
      }
    }
    return version;
  });
}
