import { gluedMark } from '../format/marks.ts';
import { gluedWords, signedWords, symbols } from '../text/extra-words.ts';
import { formOf } from '../text/fold.ts';
import { partsOf, splitWords, type Span } from '../text/split-words.ts';

/** For each of some words in a row, the forms that it may have. */
export type Pattern = readonly ReadonlySet<string>[];

export interface Occurrence extends Span {
  /** The term's place among those sought. */
  readonly term: number;
}

/** Finds terms in a text that is at hand, as the index would. */
export class TextScanner {
  readonly #byFirstForm = new Map<string, { term: number; pattern: Pattern }[]>();
  readonly #words = new Map<string, { form: string; parts: string[] }>();

  constructor(terms: readonly { readonly patterns: readonly Pattern[] }[]) {
    for (const [term, { patterns }] of terms.entries()) {
      for (const pattern of patterns) {
        for (const form of pattern[0] ?? []) {
          this.#byFirstForm.set(form, [...(this.#byFirstForm.get(form) ?? []), { term, pattern }]);
        }
      }
    }
  }

  /** In the order of the text. */
  scan(text: string): Occurrence[] {
    if (this.#byFirstForm.size === 0) return [];
    const found: Occurrence[] = [];
    const words = splitWords(text);
    const forms = words.map(({ written }) => this.#read(written).form);
    for (const [place, { written, start, end }] of words.entries()) {
      this.#match(forms, place, (term, length) => {
        found.push({ term, start, end: words[place + length - 1]?.end ?? end });
      });
      const { parts } = this.#read(written);
      for (const first of parts.keys()) {
        this.#match(parts, first, (term) => found.push({ term, start, end }));
      }
    }
    const extras = [
      ...gluedWords(text).map((word) => ({ ...word, written: gluedMark + word.written })),
      ...signedWords(text),
      ...symbols(text),
    ];
    for (const { written, start, end } of extras) {
      this.#match([formOf(written)], 0, (term) => found.push({ term, start, end }));
    }
    return found.sort((a, b) => a.start - b.start || b.end - a.end);
  }

  #match(
    forms: readonly string[],
    first: number,
    visit: (term: number, length: number) => void,
  ): void {
    for (const { term, pattern } of this.#byFirstForm.get(forms[first] ?? '') ?? []) {
      if (pattern.every((allowed, step) => allowed.has(forms[first + step] ?? ''))) {
        visit(term, pattern.length);
      }
    }
  }

  #read(written: string): { form: string; parts: string[] } {
    let word = this.#words.get(written);
    if (!word) {
      word = { form: formOf(written), parts: partsOf(written).map(formOf) };
      this.#words.set(written, word);
    }
    return word;
  }
}
