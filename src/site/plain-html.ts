import { escapeText } from '../history/markup/spans-html.ts';
import { withLatinTerms } from '../model/latin-terms.ts';

/** Plain text as HTML in which `foo()` keeps its order among right-to-left words. */
export function plainHtml(text: string): string {
  return withLatinTerms(escapeText(text));
}
