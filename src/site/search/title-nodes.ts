import { optionClass, optionsIn } from '../../markdown/code-options.ts';
import { codeSpan } from '../../markdown/code-span.ts';
import { hasRightToLeft } from '../../model/direction.ts';
import { latinTermClass, latinTermsIn } from '../../model/latin-terms.ts';
import type { Routes } from '../../model/routes.ts';
import { nodesAlong } from '../../model/stretches.ts';
import type { Titled } from '../../search/format/cards.ts';
import { type MarkedText, plainText, sliceOf } from '../../search/matching/marked-text.ts';
import { formulaNode } from '../math/formula-node.ts';
import { element } from './elements.ts';

type Child = Node | string;

function withMarks(text: MarkedText): Child[] {
  return text.map((piece) => (piece.marked ? element('mark', {}, piece.text) : piece.text));
}

function withSpans(
  text: MarkedText,
  stretches: readonly (readonly [start: number, end: number])[],
  className: string,
): Child[] {
  const marksOf = (start: number, end: number): Child[] => withMarks(sliceOf(text, start, end));
  return nodesAlong(
    stretches,
    ([start, end]) => element('span', { class: className }, ...marksOf(start, end)),
    marksOf,
  );
}

/** With its matches marked, and with terms such as `foo()` in order among right-to-left words. */
export function markedNodes(text: MarkedText): Child[] {
  const plain = plainText(text);
  return withSpans(text, hasRightToLeft(plain) ? latinTermsIn(plain) : [], latinTermClass);
}

function withCode(text: MarkedText): Child[] {
  const spans = Array.from(
    plainText(text).matchAll(new RegExp(codeSpan, 'g')),
    ({ 0: span, 1: ticks = '', index }) => [index, index + span.length, ticks.length] as const,
  );
  return nodesAlong(
    spans,
    ([start, end, ticks]) => {
      const code = sliceOf(text, start + ticks, end - ticks);
      return element('code', {}, ...withSpans(code, optionsIn(plainText(code)), optionClass));
    },
    (start, end) => markedNodes(sliceOf(text, start, end)),
  );
}

/** As on every page, what a title has in backticks is code, and its TeX is typeset. */
export function titleNodes(
  { title, formulas = [] }: { readonly title: MarkedText } & Pick<Titled, 'formulas'>,
  routes: Routes,
): Child[] {
  return nodesAlong(
    formulas.map(({ start, end, html }) => [start, end, html] as const),
    ([, , html]) => formulaNode(html, routes),
    (start, end) => withCode(sliceOf(title, start, end)),
  );
}
