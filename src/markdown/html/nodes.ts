import type { Element, ElementContent, Nodes, Parents, Properties, Text } from 'hast';
import { nodesAlong } from '../../model/stretches.ts';

export function element(
  tagName: string,
  properties: Properties = {},
  children: ElementContent[] = [],
): Element {
  return { type: 'element', tagName, properties, children };
}

export function text(value: string): Text {
  return { type: 'text', value };
}

/** A text with each of the given stretches, which are in order, in a span of that class. */
export function withSpans(
  value: string,
  stretches: readonly (readonly [start: number, end: number])[],
  className: string,
): ElementContent[] {
  const textOf = (start: number, end: number): ElementContent[] => [text(value.slice(start, end))];
  return nodesAlong(
    stretches,
    ([start, end]) => element('span', { className: [className] }, textOf(start, end)),
    textOf,
  );
}

/** Every element below `parent`, in reading order. */
export function elementsIn(parent: Parents, found: Element[] = []): Element[] {
  for (const child of parent.children) {
    if (child.type !== 'element') continue;
    found.push(child);
    elementsIn(child, found);
  }
  return found;
}

export function textIn(node: Nodes): string {
  if (node.type === 'text') return node.value;
  return 'children' in node ? node.children.map(textIn).join('') : '';
}

export function classesOf({ properties: { className } }: Element): string[] {
  return Array.isArray(className) ? className.map(String) : [];
}

export function hasClass(node: Element, name: string): boolean {
  return classesOf(node).includes(name);
}

/** Changes an element in place, so that no step needs to know its parent. */
export function replace(node: Element, replacement: Element): void {
  Object.assign(node, replacement);
}

export function lineOf(node: Nodes): number {
  return node.position?.start.line ?? 1;
}
