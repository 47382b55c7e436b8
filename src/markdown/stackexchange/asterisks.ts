import { mask } from '../masks.ts';

const withinWord = /(?<=[\p{L}\p{N}])\*+(?=[\p{L}\p{N}])/gu;

/** Whether a run between two letters or digits may mark part of a word, as in `un*believ*able`. */
function marksSyllable(run: string, at: number, word: string): boolean {
  if (run.length > 1) return run.length === 2;
  const touchesDigit = /\d/.test(word.charAt(at - 1) + word.charAt(at + 1));
  return !touchesDigit && word.indexOf('*') !== word.lastIndexOf('*');
}

/**
 * Keeps the asterisks of `a*X1 + b*X2`, which CommonMark takes for emphasis. Posts could not
 * emphasise within a word before late 2014, and comments never could.
 */
export function maskProducts(text: string, allowsSyllables: boolean): string {
  if (!text.includes('*') || text.search(withinWord) === -1) return text;
  return text.replace(/\S+/g, (word) =>
    word.replace(withinWord, (run, at: number) =>
      allowsSyllables && marksSyllable(run, at, word) ? run : mask(run, /\*/g),
    ),
  );
}
