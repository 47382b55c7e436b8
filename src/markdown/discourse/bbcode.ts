import type { Nodes, RootContent } from 'mdast';
import { spoilerData } from '../spoilers.ts';
import type { Tag } from './tag.ts';

type Enclose = (tag: Tag, children: RootContent[]) => RootContent[];

/** Markdown's own types fix where a node may stand, which BBCode does not keep to. */
export function node(type: Nodes['type'], fields: object = {}): RootContent {
  return { type, ...fields } as RootContent;
}

export const text = (value: string): RootContent => ({ type: 'text', value });

export const link = (url: string, label: string): RootContent =>
  node('link', { url, children: [text(label)] });

function element(hName: string, children: RootContent[], hProperties: object = {}): RootContent {
  return node('emphasis', { children, data: { hName, hProperties } });
}

/** `name, post:3, topic:7`. Where the name is a full one, `username:` follows. */
const quote: Enclose = ({ value }, children) => {
  const [name = '', ...facts] = value.split(/,\s*(?=\w+:)/);
  const fact = (key: string): string | undefined =>
    facts
      .find((each) => each.startsWith(`${key}:`))
      ?.slice(key.length + 1)
      .trim();
  const [topic, post = '1'] = [fact('topic'), fact('post')];
  const label = name || (topic ? `#${topic}` : '');
  const source = topic ? link(`post:${topic}/${post}`, label) : text(label);
  const heading = node('paragraph', { children: [element('cite', [source, text(':')])] });
  return [node('blockquote', { children: label ? [heading, ...children] : children })];
};

const details: Enclose = ({ value, attributes }, children) => {
  const summary = value ? [element('summary', [text(value)])] : [];
  const data = { hName: 'details', hProperties: { open: 'open' in attributes } };
  return [node('blockquote', { children: [...summary, ...children], data })];
};

const unwrap: Enclose = (_, children) => children;
const as =
  (hName: string): Enclose =>
  (_, children) => [element(hName, children)];

export const blockTags = new Map<string, Enclose>([
  ['quote', quote],
  ['details', details],
  ['spoiler', (_, children) => [node('blockquote', { children, data: spoilerData })]],
  // A poll's options are a list already.
  ...['poll', 'wrap', 'grid', 'excerpt', 'center'].map((name) => [name, unwrap] as const),
]);

export const inlineTags = new Map<string, Enclose>([
  ['b', as('strong')],
  ['i', as('em')],
  ['u', as('u')],
  ['s', as('s')],
  [
    'spoiler',
    (_, children) => [element('span', children, { className: ['spoiler'], tabIndex: 0 })],
  ],
  ['url', ({ value }, children) => [node('link', { url: withScheme(value), children })]],
  ['email', ({ value }, children) => [node('link', { url: `mailto:${value}`, children })]],
  ['wrap', unwrap],
]);

function withScheme(url: string): string {
  return /^[\w-]+(?:\.[\w-]+)+(?:[/?#]|$)/.test(url) ? `https://${url}` : url;
}

/** Tags whose content is no Markdown. */
export const verbatimTags = new Map<string, (content: string) => RootContent>([
  ['code', (value) => node('inlineCode', { value })],
  ['img', (url) => node('image', { url: url.trim(), alt: '' })],
  ['url', (url) => link(withScheme(url.trim()), url)],
  ['email', (address) => link(`mailto:${address.trim()}`, address)],
]);

/** As its author gave it, since a page that is built once cannot know its reader's zone. */
function moment(typed: string, zone: string | undefined): string {
  const shown = typed
    .replace('T', ' ')
    .replace(/(\d:\d\d):00$/, '$1')
    .trim();
  return zone && shown.includes(':') ? `${shown} (${zone})` : shown;
}

/** Tags that have no end. */
export const loneTags = new Map<string, (tag: Tag) => RootContent>([
  [
    'date',
    ({ value, attributes: { time = '', timezone } }) => text(moment(`${value} ${time}`, timezone)),
  ],
  [
    'date-range',
    ({ attributes: { from = '', to = '', timezone } }) =>
      text(`${moment(from, undefined)} → ${moment(to, timezone)}`),
  ],
]);
