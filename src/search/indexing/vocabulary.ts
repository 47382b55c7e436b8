import { gluedMark } from '../format/marks.ts';
import { gluedWords, signedWords, symbols } from '../text/extra-words.ts';
import { fold, spellingOf } from '../text/fold.ts';
import { partsOf, writtenWords } from '../text/split-words.ts';
import type { StemsOf } from '../text/stemmers.ts';
import { PieceTable } from './piece-table.ts';

export interface Word {
  readonly form: string;
  readonly stems: readonly string[];
}

/** What stands between two spaces, as the numbers of its words. */
export interface Piece {
  readonly words: readonly number[];
  /** Left out where there are none, as in most. */
  readonly extras?: Extras | undefined;
}

export interface Extras {
  /** For each identifier, its parts. */
  readonly parts: readonly (readonly number[])[];
  readonly glued: readonly number[];
  readonly signed: readonly number[];
  readonly symbols: readonly number[];
}

/** A plain word, perhaps with punctuation that adds nothing to it. Most pieces are such. */
const plainPiece = /^[("]?([A-Za-z][a-z]*)[,.?!:;)"]?$/;

/**
 * Numbers the words of one language. No rule for words looks past a space, so each piece of text is
 * read once, however often it occurs.
 */
export class Vocabulary {
  readonly #words: Word[];
  readonly #stemsOf: StemsOf;
  readonly #numbers = new Map<string, number>();
  readonly #pieces: Piece[] = [];
  readonly #table = new PieceTable((text) => {
    const plain = plainPiece.exec(text)?.[1];
    return plain === undefined ? -this.#pieces.push(this.#read(text)) : this.#number(plain);
  });

  /** New words are added to `words`, which languages share. */
  constructor(words: Word[], stemsOf: StemsOf) {
    this.#words = words;
    this.#stemsOf = stemsOf;
  }

  /** The number of the piece's one plain word, or else a negative number for `piece`. */
  find(text: Buffer, start: number, end: number): number {
    return this.#table.get(text, start, end);
  }

  piece(found: number): Piece {
    return this.#pieces[~found] ?? { words: [] };
  }

  #read(text: string): Piece {
    const numbered = (written: string): number => this.#number(written);
    const words = writtenWords(text);
    const extras: Extras = {
      parts: words
        .map(partsOf)
        .filter((parts) => parts.length > 0)
        .map((parts) => parts.map(numbered)),
      glued: gluedWords(text).map(({ written }) => this.#number(written, gluedMark)),
      signed: signedWords(text).map(({ written }) => numbered(written)),
      symbols: symbols(text).map(({ written }) => numbered(written)),
    };
    const { parts, glued, signed, symbols: signs } = extras;
    const isBare = parts.length + glued.length + signed.length + signs.length === 0;
    return isBare ? { words: words.map(numbered) } : { words: words.map(numbered), extras };
  }

  #number(written: string, mark = ''): number {
    const spelling = spellingOf(written);
    let number = this.#numbers.get(mark + spelling);
    if (number === undefined) {
      this.#numbers.set(mark + spelling, (number = this.#words.length));
      this.#words.push({ form: mark + fold(spelling), stems: this.#stemsOf(spelling) });
    }
    return number;
  }
}
