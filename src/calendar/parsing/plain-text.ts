const digit = /\p{Nd}/u;

/** Unicode keeps each script's digits in a row, from zero to nine. */
function valueOfDigit(character: string): string {
  const code = character.codePointAt(0) ?? 0;
  let zero = code;
  while (digit.test(String.fromCodePoint(zero - 1))) zero--;
  return String((code - zero) % 10);
}

/** What varies between keyboards and writers, and the one way in which it is compared. */
const spellings: readonly (readonly [RegExp, string])[] = [
  // Accents, Hebrew points, Arabic vowels and tatweel, and marks of direction.
  [/[\u0300-\u036f]|[\u05b0-\u05bc]|[\u064b-\u0655]|\u0640|\p{Cf}/gu, ''],
  [/ي/g, 'ی'],
  [/ك/g, 'ک'],
  [/[׳ʻʼ‘’]/g, "'"],
  [/[״“”]/g, '"'],
  [/[\p{Pd}−]/gu, '-'],
  [/[\s,،、]+/g, ' '],
  [/ ?\.[ .]*/g, '.'],
  [/ ?([/-]) ?/g, '$1'],
];

/** Text in lower case and half width, with ASCII digits and single separators. */
export function plainText(text: string): string {
  const lower = text.normalize('NFKD').toLowerCase();
  return spellings
    .reduce((plain, [pattern, replacement]) => plain.replace(pattern, replacement), lower)
    .replace(/(?!\d)\p{Nd}/gu, valueOfDigit)
    .normalize('NFC');
}

/** A name without its spaces and dots: `B.E.` is `BE`. */
export function nameKey(plain: string): string {
  return plain.replace(/[ .]/g, '');
}

/** Stands between the parts of a date, or is left out. */
export const gap = '[ .]?';

/** A pattern for a name, with or without spaces and dots. */
export function namePattern(key: string): string {
  return Array.from(key, (character) => character.replace(/[$()*+?[\\\]^{|}]/, '\\$&')).join(gap);
}
