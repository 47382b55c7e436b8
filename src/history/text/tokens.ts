import type { Line } from './lines.ts';
import { wrapMargin } from './wrapping.ts';

/** What a diff compares: a word, a line or a block. */
export interface Item {
  readonly text: string;
  /** How well a change reads that starts or stops just before this item, from 0 to 3. */
  readonly seam: number;
}

export interface Token extends Item {
  readonly start: number;
  readonly code: boolean;
  /** Whether it starts a line that only continues a paragraph. */
  readonly wrapped?: boolean;
}

const raw = String.raw;

// What clings to the character before it: accents, skin tones, joined emoji, stacked consonants.
const clinging = raw`(?:[\u17d2\u1039]\p{L}|[\p{M}\p{Emoji_Modifier}\u200c\u0e33\u0eb3\uff9e\uff9f\u{e0020}-\u{e007f}]|\u200d\p{Extended_Pictographic}?)`;
// These scripts put no space between words, so they are compared by character.
const unspaced = raw`[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\u30fc\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}]`;
const word = raw`(?:(?:\w+|(?!${unspaced})[\p{L}\p{N}])${clinging}*)+`;
const character = raw`(?:\p{Regional_Indicator}{2}|\S|\s(?=${clinging}))${clinging}*`;
const operator = raw`[-+*/%=!<>&|^?:]{2,3}${clinging}*`;

const proseToken = new RegExp(`${word}(?:['’]${word})*|${character}`, 'gu');
const codeToken = new RegExp(`${word}|${operator}|${character}`, 'gu');

// What `proseToken` comes to where all is ASCII, in a fraction of their time.
const asciiWords = /\w+(?:'\w+)*/g;
const asciiProseToken = /\w+(?:'\w+)*|\S/g;
const beyondAscii = /[\u0080-\uffff]/;

const clingingStart = new RegExp(`^${clinging}`, 'u');

/** Whether the character at `index` belongs to the one before it. */
export function clings(text: string, index: number): boolean {
  return clingingStart.test(text.slice(index, index + 2));
}

export function isWord(token: string): boolean {
  return /[\p{L}\p{N}\p{Extended_Pictographic}\p{Regional_Indicator}]/u.test(token);
}

/** The words of a text, without its punctuation. A CJK character or an emoji counts as one. */
export function wordsOf(text: string): string[] {
  if (beyondAscii.test(text)) return (text.match(proseToken) ?? []).filter(isWord);
  const words = text.match(asciiWords) ?? [];
  return text.includes('_') ? words.filter(isWord) : words;
}

const sentenceEnds = new Set('.!?:');
const unspacedSentenceEnds = new Set('。！？');

function seamAt(line: string, index: number, isFirst: boolean): number {
  if (isFirst) return 3;
  const last = line.charAt(index - 1);
  if (last === ' ' || /\s/.test(last)) return sentenceEnds.has(line.charAt(index - 2)) ? 2 : 1;
  return unspacedSentenceEnds.has(last) ? 2 : 0;
}

/**
 * The words and signs of some lines, each with its place in their text. Blank space is left out,
 * so that it never decides what matches; only the end of a paragraph or of a line of code is kept.
 * So are the quote marks before a wrapped line.
 */
export function tokensOf(lines: readonly Line[]): Token[] {
  const tokens: Token[] = [];
  let offset = 0;
  lines.forEach((line, number) => {
    const { text, code } = line;
    const margin = wrapMargin(lines[number - 1], line);
    const first = tokens.length;
    const prose = beyondAscii.test(text) ? proseToken : asciiProseToken;
    const pattern = code ? codeToken : prose;
    // `matchAll` would copy the pattern for each line.
    for (let match = pattern.exec(text); match; match = pattern.exec(text)) {
      const { 0: found, index } = match;
      if (index < (margin ?? 0)) continue;
      const wrapped = margin !== null && tokens.length === first;
      const seam = wrapped ? 1 : seamAt(text, index, tokens.length === first);
      tokens.push({ text: found, start: offset + index, code, seam, wrapped });
    }
    offset += text.length + 1;
    const next = lines[number + 1];
    if (next && tokens.length > first && (code || next.text === '')) {
      tokens.push({ text: '\n', start: offset - 1, code, seam: 0, wrapped: false });
    }
  });
  return tokens;
}
