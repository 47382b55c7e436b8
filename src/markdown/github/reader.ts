import type { Link, Root } from 'mdast';
import type { Settings } from '../../model/settings.ts';
import type { Parse } from '../parse.ts';
import { nodesOfType } from '../syntax-nodes.ts';
import { refineProse } from './prose.ts';
import { type Home, shortLabel } from './references.ts';

/** The repository whose discussions the site follows, else the site's own if that is on GitHub. */
export function homeOf({ discussions, repository }: Settings): Home {
  const url = URL.parse(discussions ?? (repository?.forge === 'github' ? repository.url : ''));
  return { server: url?.origin ?? 'https://github.com', repository: url?.pathname.slice(1) };
}

function isBare({ url, children: [label, more] }: Link): boolean {
  return label?.type === 'text' && label.value === url && !more;
}

const uploadedFilm =
  /^https:\/\/(?:[\w.-]+\/(?:user-attachments|[\w-]+\/[\w.-]+)\/assets\/(?:\d+\/)?[\da-f-]{36}|[\w-]+\.githubusercontent\.com\/[\w/-]+\.(?:mp4|mov|webm))$/i;

/** GitHub writes an uploaded image as Markdown, and a film as its address in a paragraph of its own. */
function embedFilms(tree: Root): void {
  for (const paragraph of nodesOfType(tree, 'paragraph')) {
    const [link, more] = paragraph.children;
    if (link?.type !== 'link' || more || !isBare(link) || !uploadedFilm.test(link.url)) continue;
    // The link stays, for an upload that only a reader who is signed in to GitHub may see.
    const player = { type: 'html', value: `<video src="${link.url}"></video>` } as const;
    paragraph.children = [player, { type: 'break' }, link];
  }
}

/** A formula may be written as $`…`$, which the parser takes for code between two dollar signs. */
function findQuotedFormulas(tree: Root): void {
  for (const type of ['paragraph', 'heading', 'tableCell', 'emphasis', 'strong'] as const) {
    for (const { children } of nodesOfType(tree, type)) {
      for (const [index, node] of children.entries()) {
        const [before, after] = [children[index - 1], children[index + 1]];
        if (node.type !== 'inlineCode' || before?.type !== 'text' || after?.type !== 'text') {
          continue;
        }
        if (!before.value.endsWith('$') || !after.value.startsWith('$')) continue;
        before.value = before.value.slice(0, -1);
        after.value = after.value.slice(1);
        Object.assign(node, { type: 'inlineMath' });
      }
    }
  }
  for (const formula of nodesOfType(tree, 'inlineMath')) {
    formula.value = formula.value.replace(/^`(.*)`$/s, '$1');
  }
}

/** Reads Markdown as GitHub does in a discussion. Alerts and diagrams are common to all dialects. */
export function gitHubReader(parse: Parse, settings: Settings): Parse {
  const home = homeOf(settings);
  return (markdown) => {
    const tree = parse(markdown);
    if (settings.math && markdown.includes('$`')) findQuotedFormulas(tree);
    embedFilms(tree);
    for (const link of nodesOfType(tree, 'link').filter(isBare)) {
      link.children = [{ type: 'text', value: shortLabel(link.url, home) ?? link.url }];
    }
    refineProse(tree, home);
    return tree;
  };
}
