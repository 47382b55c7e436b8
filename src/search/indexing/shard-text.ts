import { splitBlocks } from '../text/split-words.ts';
import type { StemsOf } from '../text/stemmers.ts';
import { Integers } from './integers.ts';
import { type Extras, Vocabulary, type Word } from './vocabulary.ts';

/** The text that a post is found by. */
export interface Searchable {
  readonly title: string;
  readonly tags: readonly string[];
  readonly body: string;
  readonly comments: readonly string[];
  /** Left out for the site's. */
  readonly language?: string | undefined;
}

/** Where a post's fields lie in the shard's text; the title comes first. */
export interface PostSpan {
  readonly start: number;
  readonly tagsStart: number;
  readonly bodyStart: number;
  readonly commentsStart: number;
  readonly end: number;
}

export interface ShardText {
  /** A form is listed once for each spelling and language. */
  readonly words: readonly Word[];
  /** The word at each position, by its place in `words`. */
  readonly text: Int32Array;
  readonly threads: readonly { readonly title: string; readonly posts: readonly PostSpan[] }[];
}

/** Stands in the text after each block, so that no phrase runs on. */
export const noWord = -1;

const space = 32;

function addRun(text: Integers, words: readonly number[]): void {
  for (const word of words) text.push(word);
  if (words.length > 0) text.push(noWord);
}

function addBlock(text: Integers, block: string, vocabulary: Vocabulary): void {
  const before = text.length;
  const all: Extras[] = [];
  const bytes = Buffer.from(block);
  for (let start = 0, end = 0, { length } = bytes; end <= length; end++) {
    if (end < length && (bytes[end] ?? 0) > space) continue;
    if (end > start) {
      const found = vocabulary.find(bytes, start, end);
      if (found >= 0) text.push(found);
      else {
        const { words, extras } = vocabulary.piece(found);
        for (const word of words) text.push(word);
        if (extras) all.push(extras);
      }
    }
    start = end + 1;
  }
  if (text.length > before) text.push(noWord);
  if (all.length > 0) addExtras(text, all);
}

/** Extra words and the parts of identifiers come after their block, where they break no phrase. */
function addExtras(text: Integers, all: readonly Extras[]): void {
  for (const { parts } of all) for (const run of parts) addRun(text, run);
  const beforeExtras = text.length;
  for (const { glued } of all) for (const word of glued) text.push(word);
  for (const { signed } of all) for (const word of signed) text.push(word);
  for (const { symbols } of all) for (const word of symbols) text.push(word);
  if (text.length > beforeExtras) text.push(noWord);
}

function addPost(text: Integers, post: Searchable, vocabulary: Vocabulary): PostSpan {
  const add = (blocks: readonly string[]): number => {
    for (const block of blocks) addBlock(text, block, vocabulary);
    return text.length;
  };
  return {
    start: text.length,
    tagsStart: add([post.title]),
    bodyStart: add(post.tags),
    commentsStart: add(splitBlocks(post.body)),
    end: add(post.comments.flatMap(splitBlocks)),
  };
}

/** Turns the posts of threads, each with its opener first, into one run of numbered words. */
export function shardTextOf(
  threads: readonly (readonly Searchable[])[],
  stemmerOf: (post: Searchable) => StemsOf,
): ShardText {
  const words: Word[] = [];
  const text = new Integers();
  const vocabularies = new Map<StemsOf, Vocabulary>();
  const spanOf = (post: Searchable): PostSpan => {
    const stemsOf = stemmerOf(post);
    const vocabulary = vocabularies.get(stemsOf) ?? new Vocabulary(words, stemsOf);
    vocabularies.set(stemsOf, vocabulary);
    return addPost(text, post, vocabulary);
  };
  const spans = threads.map((posts) => ({
    title: posts[0]?.title ?? '',
    posts: posts.map(spanOf),
  }));
  return { words, text: text.values(), threads: spans };
}
