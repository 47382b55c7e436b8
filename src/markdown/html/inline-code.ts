import type { Element } from 'hast';
import { optionClass, optionsIn } from '../code-options.ts';
import { withSpans } from './nodes.ts';

/** Keeps the options in inline code whole. */
export function markOptions(elements: readonly Element[]): void {
  const inBlocks = new Set(
    elements.flatMap((node) => (node.tagName === 'pre' ? node.children : [])),
  );
  for (const node of elements) {
    if (node.tagName !== 'code' || inBlocks.has(node)) continue;
    node.children = node.children.flatMap((child) =>
      child.type === 'text' ? withSpans(child.value, optionsIn(child.value), optionClass) : child,
    );
  }
}
