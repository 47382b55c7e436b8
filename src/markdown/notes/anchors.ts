import type { Heading, Paragraph, Root } from 'mdast';
import { nodesOfType } from '../syntax-nodes.ts';

const headingId = /\s\{:? ?#([^\s{}]+)[^{}]*\}$/;
const blockId = /(?:^|\s)\^([a-z\d-]+)$/i;
/** Kramdown's and MkDocs' classes and attributes, which are for the old site's stylesheet. */
const attributes = /(?:^|\n)\{:[^{}\n]*\}$/;

const inlineAttributes = /^\{:? ?(?:[.#][\w-]|[\w-]+=)[^{}\n]*\}/;

function dropInlineAttributes({ children }: Paragraph): void {
  children.forEach((node, index) => {
    const isAfterLink = /^(?:link|image)/.test(children[index - 1]?.type ?? '');
    if (isAfterLink && node.type === 'text') node.value = node.value.replace(inlineAttributes, '');
  });
}

function takeId(node: Heading | Paragraph, pattern: RegExp): void {
  const last = node.children.at(-1);
  const found = last?.type === 'text' && pattern.exec(last.value);
  if (!found) return;
  last.value = last.value.slice(0, found.index);
  if (found[1]) node.data = { ...node.data, hProperties: { id: found[1] } };
}

/** Reads the ids that authors give to headings, as `{#id}`, and in a vault to paragraphs, as `^id`. */
export function readAnchors(tree: Root, isVault: boolean): void {
  for (const heading of nodesOfType(tree, 'heading')) takeId(heading, headingId);
  for (const paragraph of nodesOfType(tree, 'paragraph')) {
    takeId(paragraph, isVault ? blockId : attributes);
    dropInlineAttributes(paragraph);
  }
}
