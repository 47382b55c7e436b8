import { spellingOf } from '../text/fold.ts';
import { isUnspaced } from '../text/split-words.ts';
import { koreanEndingLength, unspacedWords } from '../text/unspaced-words.ts';
import type { Sequence } from './query.ts';

/** The words of a sequence that was typed without spaces. Any other sequence stays whole. */
export function divided<Own extends Sequence>(sequence: Own): Own[] {
  const { words, quoted } = sequence;
  const isPlain = words.every(({ written, match }) => match !== 'prefix' && isUnspaced(written));
  if (quoted || words.length < 2 || !isPlain) return [sequence];
  const ending = koreanEndingLength(words.map(({ written }) => spellingOf(written)).join(''));
  return unspacedWords(words.slice(0, words.length - ending)).map((own) => {
    const next = words.find(({ start }) => start === own.at(-1)?.end);
    return { ...sequence, words: own, ...(next && { next: next.written }) };
  });
}
