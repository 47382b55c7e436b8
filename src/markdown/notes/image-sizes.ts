import type { Root } from 'mdast';
import { nodesOfType } from '../syntax-nodes.ts';
import { wikiScheme } from './wiki-links.ts';

const size = /(?:^|\|) *(\d{1,5})(?:x(\d{1,5}))? *$/;

/** Reads the size that Obsidian takes from an image's text: `![A map|300x200](map.png)`. */
export function readImageSizes(tree: Root): void {
  for (const image of nodesOfType(tree, 'image')) {
    const found = size.exec(image.alt ?? '');
    // `![[2024.png]]` has its name as its text, and its size is read with the link.
    if (!found || image.url.startsWith(wikiScheme)) continue;
    image.alt = image.alt?.slice(0, found.index).trim();
    image.data = { hProperties: { width: found[1], height: found[2] } };
  }
}
