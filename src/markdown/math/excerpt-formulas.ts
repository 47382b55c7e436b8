import { text } from '../html/nodes.ts';
import { serialize } from '../html/serialize.ts';
import { type Formula, formulaElement } from './formula.ts';
import { readableForm } from './readable.ts';

// Noncharacters: the first of a formula's stand-in, and those that give it its length.
const [first, filler] = ['\ufdee', '\ufdef'];
const standIn = /\ufdee\ufdef*/g;

const longestShown = 100;
const mostShown = 20;

/** Lets an excerpt be cut as plain text, and puts the formulas that are left in it back whole. */
export class ExcerptFormulas {
  readonly #shown: { readonly plain: string; readonly html: string }[] = [];

  /** About as long as the formula looks. One that fits on no line is left out. */
  readonly standInFor = ({ inlineHtml }: Formula): string => {
    if (this.#shown.length >= mostShown) return ' … ';
    const html = inlineHtml();
    if (html === null) return ' … ';
    const plain = readableForm(html);
    if (plain.length > longestShown) return ' … ';
    if (plain === '') return '';
    this.#shown.push({ plain, html: serialize(formulaElement(html, false)) });
    return first + filler.repeat(plain.length - 1);
  };

  restore(excerpt: string): { excerpt: string; excerptHtml?: string } {
    if (this.#shown.length === 0 || !excerpt.includes(first)) return { excerpt };
    const filled = (line: string, form: 'plain' | 'html'): string => {
      let index = 0;
      return line.replace(standIn, () => this.#shown[index++]?.[form] ?? '');
    };
    const excerptHtml = filled(serialize(text(excerpt)), 'html');
    return { excerpt: filled(excerpt, 'plain'), excerptHtml };
  }
}
