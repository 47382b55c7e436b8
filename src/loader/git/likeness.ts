import type { Version } from '../documents/version.ts';

export function wordsOf(text: string): Set<string> {
  return new Set(text.match(/[\p{L}\p{N}]+/gu));
}

export function sharedWords(a: ReadonlySet<string>, b: ReadonlySet<string>): number {
  return [...a].filter((word) => b.has(word)).length;
}

/** Unrelated texts share many words, but few pairs of neighbouring words. */
function phrasesOf(text: string): Set<string> {
  const words = text.toLowerCase().match(/\p{sc=Han}|[\p{L}\p{N}]+/gu) ?? [];
  return new Set(words.map((word, index) => `${words[index - 1] ?? ''} ${word}`));
}

/** How much of the smaller set the other has too. */
function shareOf(a: ReadonlySet<string>, b: ReadonlySet<string>): number {
  return a.size === 0 && b.size === 0
    ? 1
    : sharedWords(a, b) / Math.max(1, Math.min(a.size, b.size));
}

// Posts written from one template share much of their bodies, so unlike titles ask for more.
const leastShare = { title: 0.5, body: 0.4, bodyUnderOtherTitle: 0.8 };

/**
 * Whether a file's earlier version is another post. `isGuess` says that the two had different paths,
 * and that only their likeness ties them. At one path, it takes another author and date to part them.
 */
export function areStrangers(a: Version | null, b: Version | null, isGuess: boolean): boolean {
  if (!a || !b) return false;
  const differs = (key: 'author' | 'created'): boolean =>
    a[key] !== undefined && b[key] !== undefined && a[key] !== b[key];
  const hasOtherOrigin = differs('author') && differs('created');
  if (isGuess === hasOtherOrigin) return isGuess;
  if (a.title !== null && a.title === b.title) return false;

  const titleWords = ({ title }: Version): Set<string> => wordsOf(title?.toLowerCase() ?? '');
  const isRetitled = shareOf(titleWords(a), titleWords(b)) < leastShare.title;
  const least = isRetitled ? leastShare.bodyUnderOtherTitle : leastShare.body;
  return shareOf(phrasesOf(a.body), phrasesOf(b.body)) < least;
}
