import type { Element, ElementData } from 'hast';
import { element, text } from '../html/nodes.ts';
import { serialize } from '../html/serialize.ts';
import { withMathAlphabets } from './alphabets.ts';

export interface Formula {
  /** As its author typed it, without delimiters. */
  readonly tex: string;
  readonly html: string;
  /** The same formula set within a line, for an excerpt. Null if it cannot be. */
  readonly inlineHtml: () => string | null;
}

declare module 'hast' {
  interface ElementData {
    formula?: Formula;
  }
}

/** How every typeset formula starts. Text cannot hold it, since a `<` there is escaped. */
export const formulaOpening = '<span class="formula';

const annotation = /(?<=<annotation encoding="application\/x-tex">)[^<]*/;
const colours = /(?<=style="(?:[^"]*;)?)(color|background-color|border-color):([#\w]+);/g;

/** Authors chose their colours for a white page. On a dark one, ink gets light and paper dark. */
function inBothThemes(property: string, colour: string): string {
  const lightness = property === 'background-color' ? 'min(l,.38)' : 'max(l,.75)';
  return `${property}:light-dark(${colour},oklch(from ${colour} ${lightness} c h));`;
}

/** KaTeX's markup with the TeX as it was typed, which is what a reader copies. */
export function finishMarkup(html: string, typed: string): string {
  const withSource = withMathAlphabets(html).replace(annotation, () => serialize(text(typed)));
  if (!html.includes('color:')) return withSource;
  return withSource.replace(
    colours,
    (rule, property: string, colour: string) => rule + inBothThemes(property, colour),
  );
}

const longestWithoutScrolling = 120;

export function formulaElement(html: string, isDisplayed: boolean, formula?: Formula): Element {
  const className = isDisplayed ? ['formula', 'is-displayed'] : ['formula'];
  // What scrolls must do so by keyboard too.
  const mayScroll = isDisplayed || (formula?.tex.length ?? 0) > longestWithoutScrolling;
  const properties = { className, tabIndex: mayScroll ? 0 : undefined };
  const data = { formula } as ElementData;
  return { ...element('span', properties, [{ type: 'raw', value: html }]), data };
}
