import type { Element, ElementContent, Root } from 'hast';
import { Findings } from '../findings.ts';
import { assignAnchors, findAnchor } from '../html/anchors.ts';
import { element, elementsIn, lineOf } from '../html/nodes.ts';
import { asLimitError } from '../limits.ts';
import { rewriteLinks } from '../links/rewrite.ts';
import { type Resolve, splitUrl } from '../links/target.ts';
import type { BodySource } from '../reader.ts';
import { scopedId } from '../scope.ts';
import { linksAmongBlocks, partOf, putBlock } from './embed-places.ts';
import { isEmbed } from './wiki-links.ts';

// Notes that embed each other many times would else multiply without end.
const [deepest, mostNotes, mostCharacters] = [4, 200, 2_000_000];

export interface EmbedContext {
  readonly resolve: Resolve;
  readonly findings: Findings;
  readonly scope: string;
  readonly sourceOfNote: (id: string) => BodySource | undefined;
  /** A note as safe HTML, before its ids and links are rewritten. */
  readonly treeOf: (source: BodySource) => Promise<Root>;
}

export interface Embed {
  readonly link: Element;
  /** As it was before the link was rewritten. */
  readonly url: string;
}

export function embedsIn(tree: Root): Embed[] {
  return linksAmongBlocks(tree)
    .map((link) => ({ link, url: link.properties.href ?? '' }))
    .filter(({ url }) => isEmbed(url));
}

/** Shows the notes that a body embeds, each below its link. What cannot be shown stays a link. */
export async function embedNotes(
  body: Root,
  ownEmbeds: readonly Embed[],
  context: EmbedContext,
): Promise<void> {
  const { findings, sourceOfNote } = context;
  let [notes, characters] = [0, 0];

  async function contentOf(
    { link, url }: Embed,
    outer: Resolve,
    around: readonly string[],
  ): Promise<ElementContent[]> {
    const target = outer({ url, isImage: false });
    if (target.kind !== 'page' || !target.textHash || around.includes(target.url)) return [];
    const source = target.post === undefined ? undefined : sourceOfNote(target.post);
    if (!source || target.problem) return [];
    characters += source.markdown.length;
    if (around.length >= deepest || ++notes > mostNotes || characters > mostCharacters) {
      const limit = `${mostNotes} notes of ${mostCharacters / 1e6} MB in all, ${deepest} deep`;
      findings.warn(
        lineOf(link),
        `This shows as a link, since a note embeds at most ${limit}. Embed fewer.`,
      );
      return [];
    }

    const scope = `${context.scope}_e${notes}`;
    const tree = await context.treeOf(source);
    const { names: allNames } = assignAnchors(elementsIn(tree), scope);
    // A link to the heading that became the title has lost its fragment, and means all.
    const name = target.url.includes('#') && findAnchor(allNames, splitUrl(url).fragment);
    if (name) tree.children = partOf(tree, scopedId(scope, name));

    const elements = elementsIn(tree);
    for (const node of elements) node.position = link.position;
    const ids = new Set(elements.map(({ properties }) => properties.id));
    const names = new Map([...allNames].filter(([, each]) => ids.has(scopedId(scope, each))));
    // A fragment that the part lacks is on the note's own page.
    const resolve: Resolve = (reference) =>
      reference.url.startsWith('#')
        ? outer({ ...reference, url: url.replace(/\?.*/, '') + reference.url })
        : context.resolve({ ...reference, within: target.post });
    // Its faulty links are reported in its own file, and its links are no links of the body.
    const own = new Findings();
    const embeds = embedsIn(tree);
    rewriteLinks(elements, { resolve, findings: own, scope, names });
    for (const path of own.attachments) findings.attachments.add(path);
    await embedAll(tree, embeds, resolve, [...around, target.url]);
    return tree.children as ElementContent[];
  }

  async function embedAll(
    tree: Root,
    embeds: readonly Embed[],
    resolve: Resolve,
    around: readonly string[],
  ): Promise<void> {
    for (const embed of embeds) {
      const content = await contentOf(embed, resolve, around).catch((error: unknown) => {
        // A note past a limit has its error in its own file.
        asLimitError(error);
        return [];
      });
      if (content.length === 0) continue;
      const heading = element('p', {}, [element('cite', {}, [{ ...embed.link }])]);
      const block = element('blockquote', { className: ['embedded-note'] }, [heading, ...content]);
      putBlock(block, embed.link, tree);
    }
  }

  await embedAll(body, ownEmbeds, context.resolve, []);
}
