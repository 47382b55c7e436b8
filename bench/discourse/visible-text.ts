// What a reader sees of a post, here and on Discourse. It shares no code with the product.
import type { Element, Nodes } from 'hast';
import { fromHtml } from 'hast-util-from-html';

const hasClass = (node: Element, pattern: RegExp): boolean =>
  [node.properties.className ?? []].flat().some((name) => pattern.test(name));

function textOf(node: Nodes, read: (node: Element) => string | undefined): string {
  if (node.type === 'text') return node.value;
  const own = node.type === 'element' ? read(node) : undefined;
  return (
    own ?? ('children' in node ? node.children.map((child) => textOf(child, read)).join('') : '')
  );
}

const allText = (node: Nodes): string => textOf(node, () => undefined);

/** A bare address counts on neither side, since either may show a preview in its place. */
const isAddress = (node: Element): boolean =>
  node.tagName === 'a' && /^https?:\/\/\S+$/.test(allText(node).trim());

const isTitleWithLink = (node: Nodes): boolean =>
  node.type === 'element' &&
  hasClass(node, /^title$/) &&
  node.children.some((child) => child.type === 'element' && child.tagName === 'a');

const punctuation = /['‘’"“”.…,?!\-–—→←↔±]|\(tm\)|™/giu;
const emoji =
  /\p{Extended_Pictographic}|\p{Emoji_Modifier}|\p{Regional_Indicator}|\u200d|\ufe0f|☐/gu;

function plain(text: string): string {
  return text
    .replace(/<-+>?|-+>|\+-/g, '')
    .replace(punctuation, '')
    .replace(emoji, '')
    .replace(/\s+/g, '');
}

/** Without link previews, quote headers, image captions and a poll's count of voters. */
export function cookedText(html: string): string {
  const read = (node: Element): string | undefined => {
    const { tagName, properties } = node;
    const isTopicPreview =
      tagName === 'aside' &&
      properties.dataTopic &&
      !properties.dataUsername &&
      !hasClass(node, /group/) &&
      node.children.some(isTitleWithLink);
    const isAside = hasClass(
      node,
      /^(?:onebox|inline-onebox|lazyYT|lazy-video-container|title|meta|poll-info)$/,
    );
    return isTopicPreview || isAside || isAddress(node) ? '' : undefined;
  };
  return plain(textOf(fromHtml(html, { fragment: true }), read));
}

/** `titles` are those that stand for previews. A formula counts as its TeX. */
export function renderedText(html: string, titles: readonly string[]): string {
  const annotation = (node: Nodes): string =>
    textOf(node, (each) =>
      each.tagName === 'annotation'
        ? allText(each)
        : each.children
            .map((child) => (child.type === 'element' ? annotation(child) : ''))
            .join(''),
    );
  const read = (node: Element): string | undefined => {
    if (hasClass(node, /^formula$/)) return annotation(node);
    const isTitled = node.tagName === 'a' && titles.includes(allText(node));
    return node.tagName === 'cite' || isTitled || isAddress(node) ? '' : undefined;
  };
  return plain(textOf(fromHtml(html, { fragment: true }), read));
}
