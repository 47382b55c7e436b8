import { isBlock, targetOf } from './nodes.ts';
import { traitTable } from './trait-table.ts';

/** Something that a reader can notice of an element, apart from its content. */
export interface Trait {
  readonly name: TraitName;
  readonly value: string;
}

/** `html` stands for all else, so that no element or attribute that the table lacks goes unmarked. */
export type TraitName = keyof typeof traitTable | 'title' | 'html' | 'plain';

const readersByTag = Map.groupBy(
  Object.entries(traitTable).flatMap(([name, [tags, read]]) =>
    tags.split(' ').map((tag) => ({ tag, name: name as TraitName, read })),
  ),
  ({ tag }) => tag,
);

// Those that the table describes, that follow from others, or that only tie elements together.
const passedOver =
  /^(?:align|aria-.*|class|data-inferred|data-language|for|href|id|name|rel|role|start|tabindex|title)$/;

function otherHtml(element: Element): string[] {
  const isDescribed = readersByTag.has(element.localName) || element.localName === 'pre';
  return [
    ...(isDescribed ? [] : [`<${element.localName}>`]),
    ...(element.localName === 'a' && isBlock(element) ? [`href="${targetOf(element)}"`] : []),
    ...[...element.attributes]
      .filter(({ name }) => !passedOver.test(name))
      // A direction that the author did not state follows from the text, which is compared anyway.
      .filter(({ name }) => name !== 'dir' || !element.hasAttribute('data-inferred'))
      .map(({ name, value }) => (value === '' ? name : `${name}="${value}"`)),
  ];
}

export function traitsOf(element: Element): Trait[] {
  // The colours of code follow from its text and its language, and there are thousands of them.
  if (element.localName === 'span' && element.className.startsWith('hl-')) return [];
  const title = element.getAttribute('title');
  return [
    ...(readersByTag.get(element.localName) ?? []).flatMap(({ name, read }) => {
      const value = read(element);
      return value === null ? [] : [{ name, value }];
    }),
    ...(title ? [{ name: 'title' as const, value: title }] : []),
    ...otherHtml(element).map((value): Trait => ({ name: 'html', value })),
  ];
}

/** Equal for the same traits in any order. */
export function keyOf(traits: readonly Trait[]): string {
  return JSON.stringify(traits.map(({ name, value }) => `${name} ${value}`).sort());
}
