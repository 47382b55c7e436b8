import { hasRightToLeft } from './direction.ts';

/** Styled to run left to right, together with the Latin words beside it. */
export const latinTermClass = 'latin-term';

const opening = String.raw`(?<![^\s("'«“])(?:--?|~?\.{0,2}/|[.$@#_]+)`;
const name = String.raw`[A-Za-z](?:[\w./:=?@-]*\w)?`;
const closing = String.raw`(?:\(\)|\[\]|\+\+|[#/](?![\w\u0590-\u08ff]))+`;
const codeOrFormula = /`[ -_a-~]+`|\${1,2}(?! )[ -#%-~]+(?<! )\${1,2}/.source;
const term = new RegExp(
  String.raw`${codeOrFormula}|${opening}${name}(?:${closing})?|(?<![\w&#./:=?@-])${name}${closing}`,
  'g',
);

/**
 * Where a text has terms such as `foo()`, `C++`, `.NET` or `--force`. Among right-to-left words a
 * browser would move their signs to the other end.
 */
export function latinTermsIn(text: string): (readonly [start: number, end: number])[] {
  return Array.from(text.matchAll(term), ({ 0: found, index }) => [index, index + found.length]);
}

const markupOrText = /<(code|math)\b[^]*?<\/\1>|<(?:"[^"]*"|[^">])*>|([^<]+)/g;

/** Marks those terms in a line of HTML that we wrote, in which `<` only ever opens a tag. */
export function withLatinTerms(html: string): string {
  if (!hasRightToLeft(html)) return html;
  return html.replace(
    markupOrText,
    (found, _element, text: string | undefined) =>
      text?.replace(term, `<span class="${latinTermClass}">$&</span>`) ?? found,
  );
}
