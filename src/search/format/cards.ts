import type { TitleFormula } from '../../markdown/title.ts';
import type { Post } from '../../model/post.ts';

export interface Titled {
  readonly title: string;
  /** Left out where there are none. */
  readonly formulas?: readonly TitleFormula[];
}

/** What is needed to name a thread in a short list. */
export interface Heading extends Titled, Pick<Post, 'id' | 'votes' | 'language'> {
  /** `null` for an article. */
  readonly answers: number | null;
  readonly hasAccepted: boolean;
  readonly closed: boolean;
}

export interface CardComment {
  readonly id: string;
  readonly text: string;
}

export interface CardPost extends Pick<
  Post,
  'id' | 'type' | 'votes' | 'created' | 'accepted' | 'language'
> {
  readonly text: string;
  /** For a text with TeX: the same, with its formulas as they read. */
  readonly readableText?: string | undefined;
  readonly comments: readonly CardComment[];
}

/** What is needed to show a thread, or any of its posts, as a result. The opener comes first. */
export interface Card extends Heading, Pick<Post, 'tags'> {
  readonly posts: readonly CardPost[];
}

export interface Records {
  readonly headings: Heading;
  readonly posts: Card;
}

/** How a shard's cards and headings lie in files. */
export interface CardFiles {
  readonly threadsPerFile: Readonly<Record<keyof Records, number>>;
  /** The version of each group of files. */
  readonly cards: readonly string[];
}

/** The files of so many threads share one hash, so that the manifest of a large site stays small. */
export function threadsPerVersion(threadsPerFile: CardFiles['threadsPerFile']): number {
  return threadsPerFile.posts * 32;
}

export function recordsPath(
  kind: keyof Records,
  shard: number,
  file: number,
  version: string,
): string {
  return `search-data/${kind}/${shard}-${file}-${version}.json`;
}
