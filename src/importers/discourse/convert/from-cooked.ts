import type { Element, ElementContent, Parents } from 'hast';
import { element, elementsIn, hasClass, text, textIn } from '../../../markdown/html/nodes.ts';
import { markdownFromHtml, verbatimTag } from '../../html/markdown.ts';
import { previewOf } from './previews.ts';

type Convert = (node: Element) => ElementContent[];

// The text only keeps the blank space around the element from being dropped.
const verbatim = (markdown: string): Element => element(verbatimTag, { markdown }, [text('.')]);
const line = (markdown: string): Element => element('p', {}, [verbatim(markdown)]);

function between(tag: string, value: string, children: ElementContent[]): ElementContent[] {
  const attribute = value === '' ? '' : `="${value.replace(/["\s]+/g, ' ')}"`;
  return [line(`[${tag}${attribute}]`), element('div', {}, children), line(`[/${tag}]`)];
}

function childOf(node: Element, tagName: string): Element | undefined {
  return node.children
    .filter((child) => child.type === 'element')
    .find((child) => child.tagName === tagName);
}

const quote: Convert = (node) => {
  const { dataUsername, dataPost, dataTopic } = node.properties;
  const heading = childOf(node, 'div');
  const name = String(dataUsername ?? (heading ? textIn(heading).trim().replace(/:$/, '') : ''));
  const place =
    dataPost && dataTopic ? `, post:${String(dataPost)}, topic:${String(dataTopic)}` : '';
  return between('quote', name + place, childOf(node, 'blockquote')?.children ?? []);
};

const details: Convert = (node) => {
  const summary = childOf(node, 'summary');
  const rest = node.children.filter((child) => child !== summary);
  return between('details', summary ? textIn(summary).trim() : '', rest);
};

const lightbox: Convert = (node) => {
  const image = elementsIn(node).find(({ tagName }) => tagName === 'img');
  return image ? [element('img', { ...image.properties, src: node.properties.href })] : [];
};

const formula: Convert = (node) => {
  const tex = textIn(node).trim();
  return [node.tagName === 'div' ? line(`$$\n${tex}\n$$`) : verbatim(`$${tex}$`)];
};

const spoiler: Convert = ({ tagName, children }) =>
  tagName === 'div'
    ? between('spoiler', '', children)
    : [verbatim('[spoiler]'), ...children, verbatim('[/spoiler]')];

const asTyped: Convert = (node) => [verbatim(textIn(node))];
const as =
  (tagName: string): Convert =>
  (node) => [element(tagName, {}, node.children)];

/** What each class of Discourse's own markup was typed as. */
const byClass: Readonly<Record<string, Convert>> = {
  quote,
  lightbox,
  spoiler,
  math: formula,
  mention: asTyped,
  'mention-group': asTyped,
  hashtag: asTyped,
  'hashtag-cooked': ({ properties }) => [verbatim(`#${String(properties.dataSlug)}`)],
  emoji: ({ properties }) => [verbatim(properties.title ?? properties.alt ?? '')],
  'lightbox-wrapper': ({ children }) => children,
  'poll-info': () => [],
  anchor: () => [],
  'bbcode-b': as('strong'),
  'bbcode-i': as('em'),
  'bbcode-s': as('del'),
  'bbcode-u': ({ children }) => [verbatim('[u]'), ...children, verbatim('[/u]')],
};

const asWritten: Convert = (node) => {
  const preview = previewOf(node);
  if (preview) return [node.tagName === 'a' ? verbatim(preview.url) : line(preview.url)];
  restore(node);
  if (node.tagName === 'details') return details(node);
  const { src } = node.properties;
  if (node.tagName === 'iframe' && src) return [line(src)];
  const [, convert] = Object.entries(byClass).find(([name]) => hasClass(node, name)) ?? [];
  return convert ? convert(node) : [node];
};

function restore(parent: Parents): void {
  parent.children = (parent.children as ElementContent[]).flatMap((child) =>
    child.type === 'element' ? asWritten(child) : child,
  );
}

/** Text in Discourse's dialect for a post of which only the HTML was saved. */
export function markdownFromCooked(cooked: string): string {
  return markdownFromHtml(cooked, { hasMath: true, prepare: restore });
}
