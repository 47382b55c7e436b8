import { type ExtraWord, gluedWords, isEmoji, signedWords, symbols } from '../text/extra-words.ts';
import { spellingOf } from '../text/fold.ts';
import { narrowed } from '../text/narrow.ts';
import {
  halfSpace,
  isUnspaced,
  partsOf,
  splitWords,
  type WrittenWord,
} from '../text/split-words.ts';
import type { QueryWord, Sequence } from './query.ts';

const isHebrew = ({ written }: WrittenWord): boolean => /^\p{sc=Hebrew}/u.test(written);

/** `functools.lru_cache`, `3.12`, `don't` and `東京` are each one thing, made of several words. */
function joined(text: string, left: WrittenWord, right: WrittenWord): boolean {
  const between = text.slice(left.end, right.start);
  return between === ''
    ? isUnspaced(left.written) && isUnspaced(right.written)
    : /^[.'’׳״]$/.test(narrowed(between)) || (between === '"' && isHebrew(left) && isHebrew(right));
}

function runsOf(text: string): WrittenWord[][] {
  const runs: WrittenWord[][] = [];
  for (const word of splitWords(text)) {
    const run = runs.at(-1);
    const previous = run?.at(-1);
    const possessive =
      previous?.end === word.start - 1 && /^['’]s$/i.test(text.slice(previous.end, word.end));
    if (possessive) continue;
    if (previous && joined(text, previous, word)) run?.push(word);
    else runs.push([word]);
  }
  return runs;
}

function placed(word: WrittenWord, offset: number, match: QueryWord['match']): QueryWord {
  return { written: word.written, start: word.start + offset, end: word.end + offset, match };
}

function literal(word: ExtraWord, offset: number): Sequence {
  return { words: [placed(word, offset, 'literal')], quoted: false, glued: [], pairs: [] };
}

/** Among words, most symbols are punctuation. */
function symbolSequences(text: string, offset: number, amongWords: boolean): Sequence[] {
  return symbols(text)
    .filter(({ written }) => !amongWords || isEmoji(written))
    .map((symbol) => literal(symbol, offset));
}

/** The plural and the verb's prefix of Persian, which say nothing alone. So do parts of two letters. */
const persianAffix = /^(?:.{1,2}|نمي|هاي.*|ترين|اند|ايم|ايد)$/;

/** A word with a half space is sought as `Wi-Fi` is: by each part, or else as a whole. */
function halfSpacedSequences(word: QueryWord): Sequence[] {
  if (word.match !== 'stem' || !halfSpace.test(word.written)) return [];
  let end = 0;
  return partsOf(word.written).flatMap((written) => {
    const start = word.written.indexOf(written, end);
    end = start + written.length;
    if (persianAffix.test(spellingOf(written))) return [];
    const words = [placed({ written, start, end }, word.start, 'stem')];
    return { words, quoted: false, glued: [word.written], pairs: [] };
  });
}

/** The sequences of words that unquoted text asks for. `offset` is its place in the query. */
export function bareSequences(text: string, offset: number): Sequence[] {
  const allGlued = gluedWords(text);
  const sequences = runsOf(text).flatMap((run): Sequence | Sequence[] => {
    const words = run.map((word) => {
      // The star in `a*b` is pasted arithmetic.
      const isPrefix = /^\*(?![\p{L}\p{N}])/u.test(text.slice(word.end));
      return placed(word, offset, isPrefix ? 'prefix' : run.length > 1 ? 'exact' : 'stem');
    });
    const parts = words.flatMap(halfSpacedSequences);
    if (parts.length > 0) return parts;
    const [start, end] = [run[0]?.start ?? 0, run.at(-1)?.end ?? 0];
    const around = allGlued.filter((glued) => glued.start <= start && glued.end >= end);
    const within = allGlued.filter((glued) => glued.start >= start && glued.end <= end);
    return {
      words,
      quoted: false,
      glued: around.map(({ written }) => written),
      pairs: within.filter(({ parts }) => parts === 2).map(({ written }) => written),
    };
  });
  return [...sequences, ...symbolSequences(text, offset, sequences.length > 0)];
}

export function quotedSequences(text: string, offset: number): Sequence[] {
  const words = splitWords(text).map((word) => placed(word, offset, 'exact'));
  if (words.length === 0) return symbolSequences(text, offset, false);
  return [{ words, quoted: true, glued: [], pairs: [] }];
}

/** The word with which a text starts, if a sign stands before it, as in `.NET` and `-rf`. */
export function signedSequence(text: string, offset: number): Sequence | undefined {
  const [word] = signedWords(text);
  return word?.start === 0 ? literal(word, offset) : undefined;
}

/** Reads a text in which nothing is syntax, such as a title. */
export function freeSequences(text: string, offset = 0): Sequence[] {
  return [...text.replaceAll('*', ' ').matchAll(/\S+/g)].flatMap(({ 0: piece, index }) =>
    bareSequences(piece, offset + index),
  );
}
