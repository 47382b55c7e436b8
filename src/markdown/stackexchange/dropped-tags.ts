import type { Root } from 'mdast';
import { allowlist } from '../html/allowlist.ts';
import { nodesOfType } from '../syntax-nodes.ts';

const allowed = new Set(allowlist.tagNames);
const autolink = /^<(?:(?:https?|ftp|mailto):\S+|[^\s@]+@[^\s@]+)>$/i;

/** Whether `<…>` is an unknown or broken tag. Stack Exchange dropped those, and showed what was between. */
export function isDropped(tag: string): boolean {
  const name = /^<\/?([a-z\d]+)[\s/>]/i.exec(tag)?.[1]?.toLowerCase();
  const hasOpenQuote = tag.split('"').length % 2 === 0;
  return (!allowed.has(name ?? '') || hasOpenQuote) && !autolink.test(tag);
}

export function dropUnknownTags(tree: Root): void {
  for (const node of nodesOfType(tree, 'html')) {
    node.value = node.value.replace(/<[a-z/?][^<>]*>/gi, (tag) => (isDropped(tag) ? '' : tag));
  }
}
