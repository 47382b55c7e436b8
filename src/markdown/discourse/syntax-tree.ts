import type { Token } from 'markdown-it';
import type { Root, RootContent } from 'mdast';
import { limits, tooDeep } from '../limits.ts';
import { blockTags, inlineTags, loneTags, node, text, verbatimTags } from './bbcode.ts';
import { tagOf } from './inline-rules.ts';

type Build = (token: Token, children: RootContent[]) => RootContent | RootContent[];

const plain =
  (type: RootContent['type']): Build =>
  (_, children) =>
    node(type, { children });
const literal =
  (type: RootContent['type']): Build =>
  ({ content }) =>
    node(type, { value: content });
const attribute = (token: Token, name: string): string | undefined =>
  token.attrGet(name)?.toString();

const code: Build = ({ content, info }) => {
  const [lang, ...meta] = info.trim().split(/\s+/);
  const language = lang === 'auto' ? undefined : lang || undefined;
  return node('code', {
    value: content.replace(/\n$/, ''),
    lang: language,
    meta: meta.join(' ') || undefined,
  });
};

const cell: Build = (token, children) =>
  node('tableCell', { children, align: attribute(token, 'style')?.replace('text-align:', '') });

const table: Build = (_, children) => {
  const [{ children: cells }] = children as unknown as [{ children: { align?: string }[] }];
  return node('table', { children, align: cells.map(({ align }) => align ?? null) });
};

const item: Build = (_, children) =>
  node('listItem', { children, spread: children.some(({ data }) => data && 'isLoose' in data) });

/** What each of markdown-it's tokens becomes. One that is not here leaves only its content. */
const builders: Readonly<Record<string, Build>> = {
  paragraph_open: ({ hidden }, children) =>
    node('paragraph', { children, data: hidden ? undefined : { isLoose: true } }),
  heading_open: ({ tag }, children) => node('heading', { depth: Number(tag.slice(1)), children }),
  blockquote_open: plain('blockquote'),
  bullet_list_open: plain('list'),
  ordered_list_open: (token, children) =>
    node('list', { children, ordered: true, start: Number(attribute(token, 'start') ?? 1) }),
  list_item_open: item,
  table_open: table,
  tr_open: plain('tableRow'),
  th_open: cell,
  td_open: cell,
  hr: () => node('thematicBreak'),
  fence: code,
  code_block: code,
  html_block: literal('html'),
  html_inline: literal('html'),
  text: literal('text'),
  text_special: literal('text'),
  code_inline: literal('inlineCode'),
  softbreak: () => node('break'),
  hardbreak: () => node('break'),
  em_open: plain('emphasis'),
  strong_open: plain('strong'),
  s_open: plain('delete'),
  link_open: (token, children) => {
    const data = token.markup === 'linkify' ? { isBare: true } : undefined;
    return node('link', {
      url: attribute(token, 'href'),
      title: attribute(token, 'title'),
      children,
      data,
    });
  },
  image: (token) =>
    node('image', {
      url: attribute(token, 'src'),
      title: attribute(token, 'title'),
      alt: token.content,
    }),
  math_inline: literal('inlineMath'),
  math_display: literal('math'),
  footnote_open: ({ info }, children) => node('footnoteDefinition', { identifier: info, children }),
  bbcode_block_open: (token, children) =>
    blockTags.get(tagOf(token).name)?.(tagOf(token), children) ?? children,
  bbcode_open: (token, children) =>
    inlineTags.get(tagOf(token).name)?.(tagOf(token), children) ?? children,
  bbcode_whole: (token) => {
    const tag = tagOf(token);
    return loneTags.get(tag.name)?.(tag) ?? verbatimTags.get(tag.name)?.(token.content) ?? text('');
  },
};

/** Problems are reported by line, which is all that markdown-it keeps of a position. */
const startOf = (line: number): NonNullable<Root['position']>['start'] => ({
  line,
  column: 1,
  offset: 0,
});

/** markdown-it's flat list of tokens as the tree that the rest of the pipeline, and plugins, take. */
export function syntaxTree(all: readonly Token[]): Root {
  const notes: RootContent[] = [];
  let line = 1;

  function footnote(token: Token, children: RootContent[]): RootContent {
    const identifier = token.info || `note-${notes.length + 1}`;
    if (!token.info) {
      notes.push(
        node('footnoteDefinition', { identifier, children: [node('paragraph', { children })] }),
      );
    }
    return node('footnoteReference', { identifier });
  }

  function read(tokens: Iterator<Token, undefined>, depth: number): RootContent[] {
    if (depth > limits.depth) throw tooDeep(line);
    const nodes: RootContent[] = [];
    for (
      let token = tokens.next().value;
      token && token.nesting >= 0;
      token = tokens.next().value
    ) {
      if (token.map) line = token.map[0] + 1;
      const start = startOf(line);
      if (token.type.endsWith('break')) line++;
      const children = read(
        token.nesting === 1 ? tokens : (token.children ?? []).values(),
        depth + 1,
      );
      const build = token.type === 'footnote_mark' ? footnote : builders[token.type];
      for (const built of [build?.(token, children) ?? children].flat()) {
        built.position ??= { start, end: startOf(line) };
        nodes.push(built);
      }
    }
    return nodes;
  }

  const children = [...read(all.values(), 0), ...notes];
  return {
    type: 'root',
    children,
    position: { start: startOf(1), end: startOf(line) },
  };
}
