import { posix } from 'node:path';
import type { Element } from 'hast';
import { fetchedFolder } from '../../loader/fetched-images.ts';
import { playerFor } from '../../model/players.ts';
import type { Findings } from '../findings.ts';
import { type Anchors, findAnchor } from '../html/anchors.ts';
import { element, elementsIn, hasClass, lineOf, replace, textIn } from '../html/nodes.ts';
import { scopedId } from '../scope.ts';
import { type Follow, isPlayer, rewriteImage, rewritePlayer, turnIntoPlayer } from './embeds.ts';
import { decode, type FileTarget, type Resolve, splitUrl, type Target } from './target.ts';

const opensInBrowser = /\.(?:png|apng|jpe?g|gif|webp|avif|bmp|ico|svg|pdf)$/;

export interface LinkContext {
  readonly resolve: Resolve;
  readonly findings: Findings;
  readonly scope: string;
  readonly names: Anchors['names'];
}

function follow(node: Element, url: string, { resolve, findings }: LinkContext): Target {
  const found = resolve({ url, isImage: node.tagName !== 'a' });
  const target = (found.kind === 'external' && found.copy) || found;
  if ('problem' in target && target.problem) findings.warn(lineOf(node), target.problem);
  if (target.kind === 'page' && target.post) findings.linkedPosts.add(target.post);
  if (target.kind === 'file') findings.attachments.add(target.path);
  return target;
}

function hasName(link: Element): boolean {
  return textIn(link).trim() !== '' || elementsIn(link).some(({ properties }) => properties.alt);
}

/** A copy is named by a hash. The link's text is its name, if it is of the type that the address has. */
function nameOfCopy(link: Element, href: string, copy: FileTarget): string | undefined {
  if (opensInBrowser.test(copy.name) || playerFor(copy.name)) return undefined;
  const name = posix.basename(splitUrl(href).path);
  const [label, type] = [textIn(link).trim(), posix.extname(name).toLowerCase()];
  return type !== '' && label.toLowerCase().endsWith(type) ? posix.basename(label) : name;
}

function rewriteLink(link: Element, context: LinkContext): void {
  const { properties } = link;
  const { href } = properties;
  if (typeof href !== 'string') return;

  const anchor = href.startsWith('#') && findAnchor(context.names, decode(href.slice(1)));
  if (anchor) {
    properties.href = `#${encodeURIComponent(scopedId(context.scope, anchor))}`;
    return;
  }

  const target = follow(link, href, context);
  if (target.kind === 'nowhere') {
    const className = hasClass(link, 'post-tag') ? ['post-tag'] : undefined;
    replace(link, element('span', { id: properties.id, className }, link.children));
    return;
  }
  properties.href = target.url;
  if (target.kind === 'external') properties.rel = ['nofollow', 'ugc', 'noopener'];
  // A file that a browser could run is published under another extension, and saved under its own.
  if (
    target.kind === 'file' &&
    /\.(?:txt|bin)$/.test(target.name) &&
    !/\.txt$/i.test(target.path)
  ) {
    properties.download = posix.basename(target.path);
  }
  if (target.kind === 'file' && target.path.startsWith(`${fetchedFolder}/`)) {
    properties.download = nameOfCopy(link, href, target);
  }
  if (!hasName(link)) properties.ariaLabel = properties.title ?? target.url;
}

/** Gives each link, image and player its real URL. A link that leads nowhere becomes its text. */
export function rewriteLinks(elements: readonly Element[], context: LinkContext): void {
  const followEmbed: Follow = (node, url) => follow(node, url, context);
  for (const node of elements) {
    if (node.tagName === 'img') turnIntoPlayer(node);
    if (node.tagName === 'a') rewriteLink(node, context);
    else if (node.tagName === 'img') rewriteImage(node, followEmbed);
    else if (isPlayer(node)) rewritePlayer(node, followEmbed);
  }
}
