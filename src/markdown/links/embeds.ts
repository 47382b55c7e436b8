import type { Element } from 'hast';
import { playerFor } from '../../model/players.ts';
import { element, elementsIn, replace } from '../html/nodes.ts';
import { setSize } from './size.ts';
import { splitUrl, type Target } from './target.ts';

/** Where a URL that stands in `node` leads. */
export type Follow = (node: Element, url: string) => Target;

export function isPlayer({ tagName }: Element): boolean {
  return tagName === 'video' || tagName === 'audio';
}

/** Makes `![](clip.mp4)` the player that its author meant. */
export function turnIntoPlayer(image: Element): void {
  const { id, src = '', alt, title, width, height } = image.properties;
  const tagName = playerFor(splitUrl(src).path);
  if (!tagName) return;
  const size = tagName === 'video' && { width, height };
  replace(image, element(tagName, { id, src, title, ariaLabel: alt || undefined, ...size }));
}

/** The stylesheet shows the description, which is no part of the post's text. */
function showAsMissing(node: Element, description: string | undefined): void {
  const missing = description
    ? { className: ['missing-image'], role: 'img', ariaLabel: description }
    : {};
  replace(node, element('span', { id: node.properties.id, ...missing }));
}

export function rewriteImage(image: Element, follow: Follow): void {
  const { properties } = image;
  const alt = properties.alt ?? '';
  const target = follow(image, properties.src ?? '');
  if (target.kind === 'nowhere') {
    showAsMissing(image, alt);
    return;
  }
  Object.assign(properties, { src: target.url, alt, loading: 'lazy', decoding: 'async' });
  setSize(image, target.kind === 'file' ? target : {});
}

/** Rewrites an attribute that holds a URL, or removes it if it leads nowhere. */
function rewriteAttribute(node: Element, name: 'src' | 'poster', follow: Follow): Target[] {
  const url = node.properties[name];
  const target = url === undefined ? undefined : follow(node, url);
  const leads = target !== undefined && target.kind !== 'nowhere';
  node.properties[name] = leads ? target.url : undefined;
  return leads ? [target] : [];
}

/** A player waits for its reader: it never starts by itself, nor asks another host before that. */
export function rewritePlayer(player: Element, follow: Follow): void {
  const sources = elementsIn(player).filter(({ tagName }) => tagName === 'source');
  const targets = [player, ...sources].flatMap((node) => rewriteAttribute(node, 'src', follow));
  if (targets.length === 0) {
    const { id, ariaLabel } = player.properties;
    if (ariaLabel) showAsMissing(player, ariaLabel);
    else replace(player, element('span', { id }, player.children));
    for (const source of sources) replace(source, element('span'));
    return;
  }
  rewriteAttribute(player, 'poster', follow);
  setSize(player, {});
  const preload = targets.some(({ kind }) => kind === 'external') ? 'none' : 'metadata';
  Object.assign(player.properties, { controls: true, preload });
  // The rest is for browsers that have no such element, and would show in excerpts.
  player.children = sources.filter(({ properties }) => properties.src);
}
