import { isElement, isText, targetOf } from './nodes.ts';

// These differ between two renderings of one text, as ids are made unique within a page.
const namingAttribute = /^(?:id|name|for|aria-(?:labelledby|describedby|controls))$/;
const markerOwner = /#.*?--\d+-/;

function valueOf(element: Element, { name, value }: Attr): string | null {
  if (name === 'href') return targetOf(element);
  return name.startsWith('marker-') ? value.replace(markerOwner, '#') : value;
}

/** An element's name and attributes, but for those that only name it. */
export function openingOf(element: Element): string {
  const attributes = [...element.attributes]
    .filter(({ name }) => !namingAttribute.test(name))
    .map((attribute) => ` ${attribute.name}=${JSON.stringify(valueOf(element, attribute))}`);
  return element.localName + attributes.sort().join('');
}

/** Equal for atoms that look and work the same. A widget is a pure function of its state. */
export function atomSignature(node: Node): string {
  if (isText(node)) return node.data;
  if (!isElement(node)) return '';
  const inside = node.hasAttribute('data-state') ? [] : [...node.childNodes];
  return `<${openingOf(node)}>${inside.map(atomSignature).join('')}</>`;
}

function attributes(atom: Element, ...names: string[]): string {
  return [atom, ...atom.querySelectorAll('source')]
    .flatMap((element) => names.flatMap((name) => element.getAttribute(name) ?? []))
    .join(' ');
}

function textsIn(atom: Element, selector: string): string {
  return Array.from(atom.querySelectorAll(selector), ({ textContent }) => textContent).join(' ');
}

function widgetOptions(widget: Element): string {
  const state = JSON.parse(widget.getAttribute('data-state') ?? '{}') as Record<string, unknown>;
  return Object.entries(state)
    .map(([name, value]) => `${name}: ${String(value)}`)
    .join('; ');
}

/** What can differ between two atoms that look the same, or nearly. Empty where an atom has none. */
export const atomDetails = {
  alt: (atom) => (atom.matches('.diagram, a') ? '' : attributes(atom, 'alt', 'aria-label')),
  title: (atom) => attributes(atom, 'title'),
  file: (atom) => attributes(atom, 'src', 'poster'),
  size: (atom) => attributes(atom, 'width', 'height').replace(' ', ' × '),
  playback: (atom) => ['loop', 'muted'].filter((name) => atom.hasAttribute(name)).join(' '),
  tex: (atom) => textsIn(atom, 'annotation'),
  labels: (atom) => textsIn(atom, 'figcaption, text'),
  options: widgetOptions,
} satisfies Record<string, (atom: Element) => string>;

export type DetailName = keyof typeof atomDetails;

/** Atoms of one kind can stand for each other: two images, two formulas. */
export function kindOfAtom({ localName, classList: [firstClass = ''] }: Element): string {
  return `${localName} ${firstClass}`;
}
