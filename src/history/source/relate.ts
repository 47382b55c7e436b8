import type { Effort } from '../text/effort.ts';
import { pairAlike, uncrossed, type Likeness } from './likeness.ts';
import type { Match } from '../text/matches.ts';
import { wordsOf } from '../text/tokens.ts';

/** A paragraph that has no equal in its place on the other side. */
export interface Loose {
  readonly text: string;
  /** The index of the changed passage that holds it. */
  readonly passage: number;
}

/** Both lists are in the old order. */
export interface Relations {
  readonly inPlace: readonly Match[];
  readonly moved: readonly Match[];
}

// Standing in the same place is evidence too, so it takes less likeness than a move does.
const leastShare = { inPlace: 0.3, moved: 0.6 };
const leastMoved = { characters: 8, editedWords: 4 };

function isBeyondChance({ share }: Likeness, text: string): boolean {
  const words = wordsOf(text).length;
  return share === 1
    ? words > 0 && text.trim().length >= leastMoved.characters
    : share >= leastShare.moved && words >= leastMoved.editedWords;
}

/** Tells which removed paragraphs were edited where they stood, and which went elsewhere. */
export function relate(
  removed: readonly Loose[],
  added: readonly Loose[],
  effort: Effort,
): Relations {
  const textsOf = (paragraphs: readonly Loose[]): string[] => paragraphs.map(({ text }) => text);
  const pairs = pairAlike(textsOf(removed), textsOf(added), leastShare.inPlace, effort);
  const inPlace = new Set(
    uncrossed(pairs.filter(({ match: [i, j] }) => removed[i]?.passage === added[j]?.passage)),
  );
  const moved = pairs.filter(
    (pair) => !inPlace.has(pair) && isBeyondChance(pair, removed[pair.match[0]]?.text ?? ''),
  );
  return {
    inPlace: [...inPlace].map(({ match }) => match),
    moved: moved.map(({ match }) => match),
  };
}
