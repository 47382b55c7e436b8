import type { Nodes, Root as HtmlRoot } from 'hast';
import { raw } from 'hast-util-raw';
import { sanitize } from 'hast-util-sanitize';
import type { Root } from 'mdast';
import { VFile } from 'vfile';
import { nodesOfType } from '../syntax-nodes.ts';
import { allowlist } from './allowlist.ts';
import { convert } from './conversion.ts';
import { mendNesting } from './nesting.ts';
import { classesOf, elementsIn } from './nodes.ts';
import { closePlayerTags } from './player-tags.ts';
import { checkRawTags, showUnclosedTags } from './raw-tags.ts';

/** Parsing HTML costs more than all other steps together, so only posts that hold some pay it. */
function toHtmlTree(tree: Root): Nodes {
  const html = nodesOfType(tree, 'html');
  if (html.length === 0) return convert(tree);
  showUnclosedTags(html);
  closePlayerTags(html);
  checkRawTags(html, tree.position?.end.line ?? 1);
  // Given any file, `raw` keeps the lines that problems are reported at.
  return raw(convert(tree), { file: new VFile() });
}

/** Converts Markdown's tree to HTML's, keeping only what the allowlist has. */
export function toSafeTree(tree: Root): HtmlRoot {
  const safe = sanitize(toHtmlTree(tree), allowlist) as HtmlRoot;
  mendNesting(safe);
  for (const node of elementsIn(safe)) {
    if (node.properties.className && classesOf(node).length === 0) delete node.properties.className;
  }
  return safe;
}
