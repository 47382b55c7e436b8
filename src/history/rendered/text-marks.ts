import { markTags } from '../markup/spans-html.ts';
import { oddCharacters } from '../text/odd-characters.ts';
import { create } from './nodes.ts';

/** A mark around some text, made so that it shows even where the text itself would not. */
export function textMark(
  beside: Element,
  kind: 'removed' | 'added',
  text: string,
  counterpart: string,
): Element {
  const blank = /^[ \t]+$/.test(text)
    ? 'blank-space'
    : /^[ \t]*\n[ \t\n]*$/.test(text)
      ? 'blank-break'
      : '';
  const mark = create(beside, markTags[kind], blank, text);
  const odd = oddCharacters(text, counterpart);
  if (odd) mark.setAttribute('data-characters', odd);
  return mark;
}
