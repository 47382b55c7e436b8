import type { CodePage } from './code-pages.ts';

/** How much a reading's words beyond ASCII look like writing. Both are shares, from 0 to 1. */
export interface Fit {
  /** Words that have the shape of a word. */
  readonly shaped: number;
  /** Those among them that one and the same alphabet can spell. */
  readonly spelt: number;
}

const letter = String.raw`[^\P{L}a-zA-Z]`;
const anyOf = (...patterns: string[]): RegExp => new RegExp(patterns.join('|'), 'u');

const misshapen: Readonly<Record<CodePage['kind'], RegExp>> = {
  latin: anyOf(
    String.raw`\p{Ll}(?![A-Z])\p{Lu}|ƒ|^ð|[a-z]þ`,
    // Signs stand beside words, and not within them or among each other.
    String.raw`\p{L}[¡-©¬¯±-³¶¸¹¼-¿†‡‰‚]+\p{L}|[¤¦¨¬¯¸ˆ˜ˇ˘˛˝]|\p{L}{3}[³±]`,
    String.raw`[À-ÿ][¡-©¬°±¶¼-¿]|[¢-¥§©°-³¶¹¼-¾][À-ÿ]|[¡-©±¶¼-¿][¡-©±³¶¹¼-¿]|[{^|][‘“–—]|[‘–—][{^|]`,
  ),
  alphabetic: anyOf(
    String.raw`[a-zA-Z]${letter}|${letter}[a-zA-Z]|\p{Ll}\p{Lu}`,
    String.raw`(?:[¶\u2500-\u25a0]|^’)\p{L}`,
  ),
  // Latin words may touch these scripts, but an accented letter would be one stray character.
  unspaced: anyOf(String.raw`^[!-~]*(?:[a-zA-Z][^!-~。、：]|[^!-~][a-zA-Z])[!-~]*$|\p{Co}`),
};

/** Accented letters stand among plain ones, a few at a time. People do list the umlauts, though. */
const allAccents = anyOf(
  String.raw`^(?!\P{L}*[äöüßÄÖÜ]+\P{L}*$).*?(?:(?<![\p{L}'’])${letter}{2,}(?!\p{L})|${letter}{5})`,
);

export function fitOf(words: readonly string[], { kind, alphabets }: CodePage): Fit {
  const bare = kind === 'latin' ? words.filter((word) => allAccents.test(word)) : [];
  const foreign = new Set(bare.length * 2 > words.length ? bare : []);
  const shaped = words.filter((word) => !foreign.has(word) && !misshapen[kind].test(word));
  const spelt = alphabets.map((alphabet) => shaped.filter((word) => alphabet.test(word)).length);
  return { shaped: shaped.length / words.length, spelt: Math.max(...spelt) / words.length };
}
