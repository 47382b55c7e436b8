import type { Post } from '../../model/post.ts';
import type { Routes } from '../../model/routes.ts';
import { scoreOf } from '../../model/votes.ts';
import type { Card, Heading } from '../format/cards.ts';
import { excerptOf, marked } from '../matching/excerpt.ts';
import type { MarkedText } from '../matching/marked-text.ts';
import type { Matches } from './match-threads.ts';
import type { ReadText, ReadThread, ThreadReader } from './thread-reader.ts';

/** A stretch of a post, or of one of its comments. */
export interface Passage extends Pick<Post, 'type' | 'accepted' | 'language'> {
  readonly post: string;
  readonly comment: string | null;
  readonly url: string;
  readonly excerpt: MarkedText;
}

export interface ThreadResult extends Omit<Heading, 'title'>, Pick<Post, 'tags' | 'created'> {
  readonly url: string;
  readonly score: number;
  readonly title: MarkedText;
  /** The ids of the posts that hold any of the words, themselves or in a comment; best first. */
  readonly posts: readonly string[];
  /** From the first few of those. */
  readonly passages: readonly Passage[];
  /** The query's words that the thread lacks. */
  readonly missing: readonly string[];
}

export interface Presenting {
  readonly text: string;
  readonly matches: Matches;
  readonly reader: ThreadReader;
  readonly routes: Routes;
}

const mostPassages = 3;
const passageLength = 160;

function passageOf(
  { post, comment }: ReadText,
  thread: string,
  { reader, routes }: Presenting,
): Passage {
  const address = { id: post.id, thread };
  const place = comment ? 'comment' : null;
  return {
    post: post.id,
    type: post.type,
    accepted: post.accepted,
    language: post.language,
    comment: comment?.id ?? null,
    url: comment ? routes.comment(address, comment.id) : routes.post(address),
    excerpt: excerptOf(comment ?? post, {
      scan: (text) => reader.scan(text, place),
      length: passageLength,
      importanceOf: (term) => reader.importanceOf(term),
    }),
  };
}

function bestFirst(a: ReadText, b: ReadText): number {
  return (
    b.weight - a.weight ||
    Number(a.post.type === 'answer') - Number(b.post.type === 'answer') ||
    Number(b.post.accepted) - Number(a.post.accepted) ||
    scoreOf(b.post.votes) - scoreOf(a.post.votes)
  );
}

export function threadResult(
  thread: number,
  { posts, ...card }: Card,
  { inTitle, texts }: ReadThread,
  presenting: Presenting,
): ThreadResult {
  const { text, matches, routes } = presenting;
  const passing = texts.filter((_, place) => matches.shows(thread, place)).sort(bestFirst);
  const holding = passing.filter(({ weight }) => weight > 0);
  const shown = holding.length > 0 ? holding : passing;
  const missing = matches.loose
    .filter(({ holds }) => !holds(thread))
    .map(
      ({ term: { words }, respelled }) =>
        respelled ?? text.slice(words[0]?.start, words.at(-1)?.end),
    );
  return {
    ...card,
    url: routes.thread(card.id),
    score: scoreOf(card.votes),
    created: posts[0]?.created ?? null,
    title: marked(card.title, inTitle),
    posts: shown.map(({ post }) => post.id),
    passages: shown
      .slice(0, holding.length > 0 ? mostPassages : 1)
      .map((own) => passageOf(own, card.id, presenting)),
    missing: [...new Set(missing)],
  };
}
