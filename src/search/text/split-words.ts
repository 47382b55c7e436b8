import { matchesOf } from './matches.ts';

export interface Span {
  readonly start: number;
  readonly end: number;
}

export interface WrittenWord extends Span {
  readonly written: string;
}

// Where no space ends a word, each character counts as one, and a word is sought as their sequence.
const unspacedScripts = [
  'Han',
  'Hiragana',
  'Katakana',
  'Hangul',
  'Thai',
  'Lao',
  'Khmer',
  'Myanmar',
];
const unspaced = `[[${unspacedScripts.map((name) => `\\p{sc=${name}}`).join('')}ーｰ]&&[\\p{L}\\p{Nl}]]`;
export const letter = `[[\\p{L}\\p{N}_]--${unspaced}--[\\p{Default_Ignorable_Code_Point}\\u0640]]`;
// Beside marks: soft hyphen, tatweel, joiners, the vowel am of Thai and Lao, and half-width voicing.
const attached = '[\\p{M}\\u00ad\\u0640\\u200c\\u200d\\u2060\\u0e33\\u0eb3\\uff9e\\uff9f]';
/** That vowel in two parts, as text from a PDF has it. */
const restOfAm = '(?<=[\\u0e4d\\u0ecd])[\\u0e32\\u0eb2]';
const latin = '[A-Za-zＡ-Ｚａ-ｚ]';
const languageName = `${latin}(?:[+＋]{2}|[#＃])(?!${latin})`;

const word = new RegExp(
  `${languageName}|${unspaced}${attached}*(?:${restOfAm})?|${letter}[${letter}${attached}]*`,
  'gv',
);
const startsUnspaced = new RegExp(`^${unspaced}`, 'v');

// The two lower-case letters keep a plural such as `APIs` in one piece.
const caseChange = /(?<=\p{Ll})(?=\p{Lu})|(?<=[\p{Lu}\p{N}])(?=\p{Lu}\p{Ll}{2})/u;
/** Persian writes it between the parts of a word, where others type a space or nothing. */
export const halfSpace = /(?<=\p{sc=Arabic}\p{M}*)\u200c+/u;
const partBoundary = new RegExp(`[_＿]+|${caseChange.source}|${halfSpace.source}`, 'u');

function isWord(written: string): boolean {
  return !written.startsWith('_') || /[^_]/.test(written);
}

/** The words of a text. The index, queries and excerpts all divide text by this one rule. */
export function splitWords(text: string): WrittenWord[] {
  const words: WrittenWord[] = [];
  for (const { 0: written, index: start } of matchesOf(word, text)) {
    if (isWord(written)) words.push({ written, start, end: start + written.length });
  }
  return words;
}

/** As `splitWords`, but quicker for not saying where each is. */
export function writtenWords(text: string): string[] {
  return text.match(word)?.filter(isWord) ?? [];
}

/** The parts of an identifier such as `lru_cache` or `ThaiBuddhistDate`; none for a plain word. */
export function partsOf(written: string): string[] {
  if (/^[A-Z]?[a-z\d]*$/.test(written)) return [];
  const parts = written.split(partBoundary);
  return parts.length > 1 ? parts.filter((part) => /[\p{L}\p{N}]/u.test(part)) : [];
}

export function isUnspaced(written: string): boolean {
  return startsUnspaced.test(written);
}

/** Paragraphs, list items and the like. No phrase runs from one into the next. */
export function splitBlocks(text: string): string[] {
  return text.split(/\n[^\S\n]*\n/);
}
