import { type Direction, directionOf, hasRightToLeft } from '../../model/direction.ts';
import { latinTermClass, latinTermsIn } from '../../model/latin-terms.ts';

/** What decides the direction of a line, beside its own words. */
export interface LineSetting {
  /** That of the whole text. */
  readonly around: Direction;
  /** For each line, whether it is code. Further lines are as the last. */
  readonly code: readonly boolean[];
}

/**
 * Writes the pieces of a text, in order, so that each line runs in its own direction. The styles
 * let a line follow its first letter. Where that misleads, the line opens with an empty element
 * that they draw as a direction mark, and so the text of the markup stays the source.
 */
export class DirectedText {
  readonly #marks = new Map<number, Direction>();
  readonly #inTerm: Uint8Array;
  readonly #escape: (text: string) => string;
  #at = 0;

  constructor(whole: string, { around, code }: LineSetting, escape: (text: string) => string) {
    this.#escape = escape;
    this.#inTerm = new Uint8Array(whole.length);
    let start = 0;
    whole.split('\n').forEach((line, index) => {
      const isCode = code[index] ?? code.at(-1) ?? false;
      const own = isCode ? 'ltr' : (directionOf(line, around) ?? around);
      const byFirstLetter = hasRightToLeft(/\p{L}/u.exec(line)?.[0] ?? '') ? 'rtl' : 'ltr';
      if (own !== byFirstLetter && line !== '') this.#marks.set(start, own);
      for (const [from, to] of own === 'rtl' ? latinTermsIn(line) : []) {
        this.#inTerm.fill(1, start + from, start + to);
      }
      start += line.length + 1;
    });
  }

  /** The mark of the line that the next piece opens. It must stand outside that piece's element. */
  mark(): string {
    const direction = this.#marks.get(this.#at);
    this.#marks.delete(this.#at);
    return direction ? `<span class="line-${direction}"></span>` : '';
  }

  write(piece: string): string {
    const [start, end] = [this.#at, this.#at + piece.length];
    let html = '';
    while (this.#at < end) {
      html += this.mark();
      const from = this.#at;
      do this.#at++;
      while (
        this.#at < end &&
        !this.#marks.has(this.#at) &&
        this.#inTerm[this.#at] === this.#inTerm[from]
      );
      const text = this.#escape(piece.slice(from - start, this.#at - start));
      html += this.#inTerm[from] ? `<span class="${latinTermClass}">${text}</span>` : text;
    }
    return html;
  }
}
