import type { Post } from '../../src/model/post.ts';

/** Shares of the questions, from 0 to 1. */
export interface Ranking {
  readonly titleFirst: number;
  readonly longestWordsInTopThree: number;
}

export function longestWords(title: string, count: number): string {
  const words = [...new Set(title.toLowerCase().match(/[\p{L}\p{N}]+/gu))];
  return words
    .sort((a, b) => b.length - a.length)
    .slice(0, count)
    .join(' ');
}

/** How well a search finds questions by their titles. `search` gives ids, best first. */
export async function rankingOf(
  posts: readonly Post[],
  search: (query: string) => Promise<string[]>,
): Promise<Ranking> {
  const questions = posts.filter(({ type }) => type === 'question');
  let [first, inTopThree] = [0, 0];
  for (const { id, title } of questions) {
    if ((await search(title))[0] === id) first += 1;
    if ((await search(longestWords(title, 3))).slice(0, 3).includes(id)) inTopThree += 1;
  }
  return {
    titleFirst: first / questions.length,
    longestWordsInTopThree: inTopThree / questions.length,
  };
}
