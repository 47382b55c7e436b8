import { occurrenceWeight, presenceOf } from '../likeness/presence.ts';
import { isTelling, type Language, soughtWordsOf } from '../likeness/sought-words.ts';
import { divided } from '../query/divide.ts';
import { freeSequences } from '../query/terms.ts';
import { remember } from '../reading/remember.ts';
import { loadStemmer } from '../text/stemmers.ts';
import { loadStopWords } from '../text/stop-words.ts';

export interface Heading {
  readonly title: string;
  readonly tags: readonly string[];
  /** That of the title, if it is not the site's. */
  readonly language?: string | undefined;
}

/** The telling words of all headings, as numbers. A thread's run from its start to the next one's. */
export interface HeadingWords {
  readonly starts: Int32Array;
  readonly words: Int32Array;
  readonly presences: Uint8Array;
  /** The number of different words. */
  readonly count: number;
}

/** Nearly every piece of a title is one such word, which needs none of the rules for queries. */
const plainPiece = /^[("]?([A-Za-z]+)[)"]?[?,.:!]?$/;

function stemsOfPiece(piece: string, language: Language): string[] {
  const plain = plainPiece.exec(piece)?.[1]?.toLowerCase();
  if (plain) return language.stopWords.has(plain) ? [] : language.stemsOf(plain);
  return freeSequences(piece.normalize())
    .flatMap(divided)
    .filter((sequence) => isTelling(sequence, language))
    .flatMap((sequence) => soughtWordsOf(sequence, language))
    .flatMap(({ keys }) => keys);
}

/** Gives the numbers of the words in a piece of text that has no spaces. */
async function pieceReader(
  code: string,
  numberOf: (stem: string) => number,
): Promise<(piece: string) => number[]> {
  const stemsOf = await loadStemmer(code);
  const language: Language = {
    // With a second stem, one word would pass for two.
    stemsOf: remember((spelling) => stemsOf(spelling).slice(0, 1)),
    stopWords: new Set(await loadStopWords(code)),
  };
  return remember((piece) => [...new Set(stemsOfPiece(piece, language))].map(numberOf));
}

export async function headingWordsOf(
  headings: readonly Heading[],
  siteLanguage: string,
): Promise<HeadingWords> {
  let count = 0;
  const numberOf = remember(() => count++);
  const readerOf = remember((code) => pieceReader(code, numberOf));
  const readInSiteLanguage = await readerOf(siteLanguage);
  const [inTitle, inTags] = [occurrenceWeight('title'), occurrenceWeight('tags')];

  const starts = new Int32Array(headings.length + 1);
  const words: number[] = [];
  const presences: number[] = [];
  const weights: number[] = [];
  const add = (own: readonly number[], weight: number): void => {
    for (const word of own) {
      const place = words.indexOf(word, presences.length) - presences.length;
      if (place >= 0) {
        weights[place] = (weights[place] ?? 0) + weight;
      } else {
        words.push(word);
        weights.push(weight);
      }
    }
  };
  let thread = 0;
  for (const { title, tags, language } of headings) {
    const read = language ? await readerOf(language) : readInSiteLanguage;
    for (const piece of title.split(' ')) add(read(piece), inTitle);
    const titleWords = weights.length;
    for (const tag of tags) add(readInSiteLanguage(tag), inTags);
    weights.forEach((weight, place) => presences.push(presenceOf(weight, place < titleWords)));
    weights.length = 0;
    starts[++thread] = words.length;
  }
  return { starts, words: Int32Array.from(words), presences: Uint8Array.from(presences), count };
}
