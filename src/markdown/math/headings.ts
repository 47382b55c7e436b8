import type { Element, ElementContent } from 'hast';
import { elementsIn } from '../html/nodes.ts';
import type { Heading } from '../rendered.ts';
import { readableForm } from './readable.ts';

function readableText(node: ElementContent): string {
  if (node.type !== 'element') return node.type === 'text' ? node.value : '';
  const formula = node.data?.formula;
  return formula ? readableForm(formula.html) : node.children.map(readableText).join('');
}

/** Rewords the headings that have been typeset, for an outline, which is plain text. */
export function withReadableFormulas(
  headings: readonly Heading[],
  elements: readonly Element[],
): Heading[] {
  const typeset = elements
    .filter(({ tagName }) => /^h\d$/.test(tagName))
    .filter((node) => elementsIn(node).some(({ data }) => data?.formula));
  const texts = new Map(typeset.map((node) => [node.properties.id, readableText(node).trim()]));
  return headings.map((heading) => ({ ...heading, text: texts.get(heading.id) ?? heading.text }));
}
