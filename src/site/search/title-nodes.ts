import { optionClass, optionsIn } from '../../markdown/code-options.ts';
import { codeSpan } from '../../markdown/code-span.ts';
import { hasRightToLeft } from '../../model/direction.ts';
import { latinTermClass, latinTermsIn } from '../../model/latin-terms.ts';
import type { Routes } from '../../model/routes.ts';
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
  const nodes: Child[] = [];
  let done = 0;
  for (const [start, end] of stretches) {
    nodes.push(
      ...withMarks(sliceOf(text, done, start)),
      element('span', { class: className }, ...withMarks(sliceOf(text, start, end))),
    );
    done = end;
  }
  return [...nodes, ...withMarks(sliceOf(text, done, Infinity))];
}

/** With its matches marked, and with terms such as `foo()` in order among right-to-left words. */
export function markedNodes(text: MarkedText): Child[] {
  const plain = plainText(text);
  return withSpans(text, hasRightToLeft(plain) ? latinTermsIn(plain) : [], latinTermClass);
}

function withCode(text: MarkedText): Child[] {
  const nodes: Child[] = [];
  let done = 0;
  for (const { 0: span, 1: ticks = '', index } of plainText(text).matchAll(
    new RegExp(codeSpan, 'g'),
  )) {
    const code = sliceOf(text, index + ticks.length, index + span.length - ticks.length);
    nodes.push(
      ...markedNodes(sliceOf(text, done, index)),
      element('code', {}, ...withSpans(code, optionsIn(plainText(code)), optionClass)),
    );
    done = index + span.length;
  }
  return [...nodes, ...markedNodes(sliceOf(text, done, Infinity))];
}

/** As on every page, what a title has in backticks is code, and its TeX is typeset. */
export function titleNodes(
  { title, formulas = [] }: { readonly title: MarkedText } & Pick<Titled, 'formulas'>,
  routes: Routes,
): Child[] {
  const nodes: Child[] = [];
  let done = 0;
  for (const { start, end, html } of formulas) {
    nodes.push(...withCode(sliceOf(title, done, start)), formulaNode(html, routes));
    done = end;
  }
  return [...nodes, ...withCode(sliceOf(title, done, Infinity))];
}
