import { withAsciiDigits } from './narrow.ts';

/** Longer words, such as encoded data, are known by their start. */
const longestWord = 100;

const accents = /(?<=[\p{sc=Latin}\p{sc=Greek}\p{sc=Hebrew}\p{sc=Arabic}е])\p{M}+/gu;

/** Letters that Unicode does not take apart, but that people type without their stroke or tail. */
const plainLetters: Readonly<Record<string, string>> = {
  ß: 'ss',
  æ: 'ae',
  œ: 'oe',
  ø: 'o',
  ł: 'l',
  đ: 'd',
  ı: 'i',
  ς: 'σ',
  ة: 'ه',
  ە: 'ه',
  ٱ: 'ا',
};
const specialLetters = new RegExp(`[${Object.keys(plainLetters).join('')}]`, 'g');

const isAscii = (text: string): boolean => /^[ -~]*$/.test(text);

/** With tatweel, which only stretches a word, and the spaces that NFKC makes of some ligatures. */
const invisible = /[\p{Default_Ignorable_Code_Point}\u0640 ]/gu;
/** Vowel points and stress marks, which most writers leave out. */
const readingAids = /(?<=[\p{sc=Hebrew}\p{sc=Arabic}])\p{M}+|(?<=\p{sc=Cyrillic})[\u0300\u0301]/gu;

/** Letters that look the same in a word, so that the keyboard decides which one is typed. */
const lookalikes: Readonly<Record<string, string>> = {
  '\u06cc': '\u064a', // Persian yeh
  '\u0649': '\u064a', // alef maksura
  '\u06a9': '\u0643', // Persian kaf
};

function plainSpelling(written: string): string {
  const letters = written
    .normalize('NFKC')
    .replace(invisible, '')
    .replace(readingAids, '')
    .replace(/[ѝЍ]/g, 'и') // The one stressed vowel that NFKC composes and `fold` keeps.
    .replace(/[\u06cc\u0649\u06a9]/g, (letter) => lookalikes[letter] ?? letter);
  return withAsciiDigits(letters);
}

/** A word in lower case, with nothing that is optional in writing it: what a stemmer expects. */
export function spellingOf(written: string): string {
  const plain = isAscii(written) ? written : plainSpelling(written);
  return plain.toLowerCase().slice(0, longestWord).toWellFormed();
}

/** A spelling without accents: the form under which the index holds a word. */
export function fold(spelling: string): string {
  if (isAscii(spelling)) return spelling;
  return spelling
    .normalize('NFD')
    .replace(accents, '')
    .replace(specialLetters, (letter) => plainLetters[letter] ?? letter)
    .normalize('NFC');
}

export function formOf(written: string): string {
  return fold(spellingOf(written));
}
