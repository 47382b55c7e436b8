import type { QueryWord, Sequence } from '../query/query.ts';
import { formOf, spellingOf } from '../text/fold.ts';
import { halfSpace, isUnspaced } from '../text/split-words.ts';
import type { StemsOf } from '../text/stemmers.ts';
import { isUnspacedStopWord } from '../text/unspaced-words.ts';

export interface Language {
  readonly stemsOf: StemsOf;
  readonly stopWords: ReadonlySet<string>;
}

/** A word as the thread lists know it. */
export interface SoughtWord {
  /** A thread holds the word if it is listed under any of these. */
  readonly keys: readonly string[];
  /** A thread that lacks it lacks the sequence. The others only help to rank. */
  readonly essential: boolean;
  /** The two characters that it is made of, in a script without spaces. */
  readonly characters?: readonly string[];
  /** It means nothing alone, as two letters of a Thai word, so no thread is found or marked by it. */
  readonly fragment?: boolean;
}

function isStopWord(words: readonly QueryWord[], { stopWords }: Language): boolean {
  const spellings = words.map(({ written }) => spellingOf(written));
  if (spellings.every(isUnspaced)) return isUnspacedStopWord(spellings.join(''));
  return stopWords.has(spellings.join("'")) || spellings.every((one) => stopWords.has(one));
}

/** Whether it says anything of what a text is about. */
export function isTelling({ words, quoted, glued }: Sequence, language: Language): boolean {
  const isPlain = !quoted && words.every(({ match }) => match !== 'prefix');
  return !isPlain || glued.length > 0 || !isStopWord(words, language);
}

function characterPairs(words: readonly QueryWord[]): SoughtWord[] {
  return words.flatMap(({ written }, place) => {
    const characters = [written, words[place + 1]?.written ?? ''].map(formOf);
    if (!characters.every(isUnspaced)) return [];
    const fragment = !characters.every((one) => /^[\p{sc=Han}\p{sc=Hangul}]/u.test(one));
    return { keys: [characters.join('')], essential: true, characters, fragment };
  });
}

/** A word's last character with the one after it, so that words rank higher together than apart. */
function pairWithNext({ words, next }: Sequence): SoughtWord[] {
  const last = words.at(-1);
  if (!last || next === undefined) return [];
  // Han characters are the hardest to divide, so the pair may be the very word that was meant.
  const fragment = !/^\p{sc=Han}/u.test(last.written);
  return [{ keys: [formOf(last.written) + formOf(next)], essential: false, fragment }];
}

/** What to look up for a sequence. Without positions, its pairs of neighbours stand for it. */
export function soughtWordsOf(sequence: Sequence, language: Language): SoughtWord[] {
  const { quoted, glued, pairs } = sequence;
  const sought = (spellings: readonly string[], essential: boolean): SoughtWord => ({
    keys: spellings.flatMap((written) => language.stemsOf(spellingOf(written))),
    essential,
  });
  const words = sequence.words.filter(({ match }) => match !== 'prefix');
  const [only] = sequence.words.length === 1 ? words : [];
  if (only) {
    // The part of a Persian word may mean something else alone, so the whole counts besides.
    const wholes = glued
      .filter((word) => halfSpace.test(word))
      .map((word) => sought([word], false));
    return [sought([only.written, ...glued], true), ...wholes, ...pairWithNext(sequence)];
  }

  const unspaced = characterPairs(words);
  // A stop word in quotes is what is asked about, as in `"il y a"`.
  const telling = words
    .filter((word) => !isUnspaced(word.written) && (quoted || !isStopWord([word], language)))
    .map(({ written }) => written);
  if (quoted || unspaced.length > 0) {
    return [...unspaced, ...telling.map((word) => sought([word], true)), ...pairWithNext(sequence)];
  }
  if (pairs.length > 0) {
    return [
      ...pairs.map((pair) => sought([pair, ...glued], true)),
      ...telling.filter((word) => /\p{L}{2}/u.test(word)).map((word) => sought([word], false)),
    ];
  }
  // An apostrophe, as in `l'eau` and `we'll`, or a dot after which the reader wrote a star. It is
  // found by its main word, which is never one that ends in `qu`: `hier` in `jusqu'hier`.
  const isStop = (word: QueryWord): number =>
    Number(isStopWord([word], language) || /qu$/i.test(word.written));
  return words
    .sort((a, b) => isStop(a) - isStop(b) || b.written.length - a.written.length)
    .slice(0, 1)
    .map(({ written }) => sought([written], true));
}
