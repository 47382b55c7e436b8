// What of a note is embedded, and where it goes.
import type { Element, ElementContent, Parents, Root } from 'hast';
import { depthOf } from '../html/anchors.ts';
import { element, elementsIn, hasClass } from '../html/nodes.ts';

function parentOf(node: Element, tree: Root): Parents | undefined {
  return [tree, ...elementsIn(tree)].find(({ children }) => children.includes(node));
}

/** The element with this id; for a heading, with all up to the next of its rank. */
export function partOf(tree: Root, id: string): ElementContent[] {
  const start = elementsIn(tree).find(({ properties }) => properties.id === id);
  if (!start || depthOf(start) === 0) return start ? [start] : [];
  const siblings = (parentOf(start, tree)?.children ?? []) as ElementContent[];
  const after = siblings.slice(siblings.indexOf(start) + 1);
  const end = after.findIndex(
    (node) =>
      node.type === 'element' &&
      (hasClass(node, 'footnotes') || (depthOf(node) > 0 && depthOf(node) <= depthOf(start))),
  );
  return [start, ...(end === -1 ? after : after.slice(0, end))];
}

const isBlank = (node: ElementContent): boolean =>
  node.type === 'text'
    ? node.value.trim() === ''
    : node.type === 'element' && node.tagName === 'br';

/** The links that a block can take the place of: not those in a heading or in emphasis. */
export function linksAmongBlocks(tree: Root): Element[] {
  return elementsIn(tree)
    .filter(({ tagName }) => /^(?:p|li|td|dd)$/.test(tagName))
    .flatMap(({ children }) => children.filter((child) => child.type === 'element'))
    .filter(({ tagName }) => tagName === 'a');
}

/** Puts a block where a link is. A paragraph cannot hold one, and is cut in two. */
export function putBlock(block: Element, link: Element, tree: Root): void {
  const parent = parentOf(link, tree);
  if (parent?.type !== 'element') return;
  const index = parent.children.indexOf(link);
  const [before, after] = [parent.children.slice(0, index), parent.children.slice(index + 1)];
  const head = before.slice(0, before.findLastIndex((node) => !isBlank(node)) + 1);
  const tail = after.every(isBlank) ? [] : after.slice(after.findIndex((node) => !isBlank(node)));
  if (parent.tagName !== 'p') {
    parent.children = [...head, block, ...tail];
    return;
  }
  const paragraph = (children: ElementContent[]): Element[] =>
    children.length > 0 ? [element('p', {}, children)] : [];
  const pieces = [...paragraph(head), block, ...paragraph(tail)];
  Object.assign(pieces[0]?.properties ?? {}, parent.properties);
  const siblings = parentOf(parent, tree)?.children ?? [];
  siblings.splice(siblings.indexOf(parent), 1, ...pieces);
}
