import type { Element } from 'hast';
import { elementsIn, hasClass, textIn } from '../../../markdown/html/nodes.ts';

/** What Discourse showed in place of a bare address. */
export interface Preview {
  readonly url: string;
  readonly title: string | undefined;
}

const titleIn = (node: Element | undefined): string | undefined =>
  (node && textIn(node).replace(/\s+/g, ' ').trim()) || undefined;

const stringOf = (value: unknown): string | undefined =>
  typeof value === 'string' && value.trim() !== '' ? value.trim() : undefined;

function linkIn(node: Element | undefined): Element | undefined {
  return node && elementsIn(node).find(({ properties }) => properties.href !== undefined);
}

function ofPage(box: Element): Partial<Preview> {
  const heading = elementsIn(box).find(({ tagName }) => /^h[34]$/.test(tagName));
  const url = stringOf(box.properties.dataOneboxSrc) ?? linkIn(box)?.properties.href;
  return { url, title: titleIn(heading) };
}

/** A link to a topic looks like a quote of it, but names no author. */
function ofTopic(quote: Element): Partial<Preview> {
  const link = linkIn(elementsIn(quote).find((node) => hasClass(node, 'title')));
  return { url: link?.properties.href, title: titleIn(link) };
}

function ofVideo(player: Element): Partial<Preview> {
  const { dataYoutubeId, dataYoutubeTitle, dataVideoTitle } = player.properties;
  const id = stringOf(dataYoutubeId);
  const url = linkIn(player)?.properties.href ?? (id && `https://www.youtube.com/watch?v=${id}`);
  return { url, title: stringOf(dataVideoTitle ?? dataYoutubeTitle) };
}

/** A typed quote names its author, or the author's group by a class. */
function isTyped({ properties: { dataUsername, className } }: Element): boolean {
  return Boolean(dataUsername) || /\b(?:no-group|group-)/.test(String(className));
}

function partsOf(node: Element): Partial<Preview> {
  const { tagName, properties } = node;
  if (hasClass(node, 'inline-onebox')) return { url: properties.href, title: titleIn(node) };
  if (hasClass(node, 'lazyYT') || hasClass(node, 'lazy-video-container')) return ofVideo(node);
  if (tagName !== 'aside') return {};
  if (hasClass(node, 'onebox')) return ofPage(node);
  return properties.dataTopic && !isTyped(node) ? ofTopic(node) : {};
}

export function previewOf(node: Element): Preview | undefined {
  const { url, title } = partsOf(node);
  return url ? { url, title } : undefined;
}
