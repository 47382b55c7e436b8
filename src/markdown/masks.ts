import type { Nodes } from 'mdast';

// Each has a twin among Unicode's noncharacters, which are set aside for a program's internal use.
const maskable = '\\*_[]<&~|$@:.` ';
const firstMask = 0xfdd0;
const anyMask = /[\ufdd0-\ufdef]/g;

/** Stands for nothing. At the start of a line, it keeps what follows from opening a block. */
export const emptyMask = String.fromCharCode(firstMask + maskable.length);

/** These stand for nothing either. They show where a span of TeX starts, of which kind, and its end. */
export const marks = { inline: '\ufde0', display: '\ufde1', dollar: '\ufde2', end: '\ufde3' };

/** A letter to the parser, where a word or an address ends without a space. It is removed at once. */
export const boundaryMask = '\ufde4';

/** Hides characters from the parser. `unmaskTree` brings them back, in code and URLs too. */
export function mask(text: string, characters: RegExp): string {
  return text.replace(characters, (character) =>
    String.fromCharCode(firstMask + maskable.indexOf(character)),
  );
}

export function unmask(text: string): string {
  return text.replace(anyMask, (twin) => maskable.charAt(twin.charCodeAt(0) - firstMask));
}

/** Keeps what an author typed from being taken for a mask. */
export function withoutMasks(text: string): string {
  return text.replace(anyMask, '\ufffd');
}

/** Changes all that a tree has from its source: text, code, addresses and labels. */
export function replaceInTree(node: Nodes, change: (text: string) => string): void {
  if ('value' in node) node.value = change(node.value);
  if ('url' in node) node.url = change(node.url);
  if ('title' in node) node.title &&= change(node.title);
  if ('alt' in node) node.alt &&= change(node.alt);
  if (node.type === 'code') {
    node.lang &&= change(node.lang);
    node.meta &&= change(node.meta);
  }
  if ('label' in node) node.label &&= change(node.label);
  if ('children' in node) for (const child of node.children) replaceInTree(child, change);
}

export function unmaskTree(tree: Nodes): void {
  replaceInTree(tree, unmask);
}
