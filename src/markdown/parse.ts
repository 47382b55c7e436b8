import type { Definition, Nodes, PhrasingContent, Root } from 'mdast';
import { markdownToMdast } from 'satteri';
import { checkSource, checkTree } from './limits.ts';

export type Parse = (markdown: string) => Root;

/** Sätteri gives remark's tree several times faster than remark does. */
export function nativeParser(math: boolean): Parse {
  const options = { features: { gfm: true, frontmatter: false, math } };
  return (markdown) => markdownToMdast(markdown, options);
}

export function withinLimits(parse: Parse): Parse {
  return (markdown) => {
    checkSource(markdown);
    const tree = parse(markdown);
    checkTree(tree);
    return tree;
  };
}

/** Inline Markdown, and the line of its body on which it starts. */
export interface Span {
  readonly markdown: string;
  readonly line: number;
}

// After these no text can open a block, so that `# 1` and `- 1` stay words.
const firstLine = '. ';
const laterLine = '\n    ';

function moveDown(node: Nodes, lines: number): void {
  if (node.position) {
    node.position.start.line += lines;
    node.position.end.line += lines;
  }
  if ('children' in node) for (const child of node.children) moveDown(child, lines);
}

/** Parses each span as phrasing content, all in one call of the parser. */
export function parseSpans(
  spans: readonly Span[],
  definitions: readonly string[],
  parse: Parse,
): { contents: PhrasingContent[][]; definitions: Definition[] } {
  const paragraphs = spans.map(
    ({ markdown }) => firstLine + markdown.trim().replace(/[\r\n]\s*/g, laterLine),
  );
  const { children } = parse([...paragraphs, ...definitions].join('\n\n'));

  const contents = spans.map(({ line }, index) => {
    const paragraph = children[index];
    if (paragraph?.type !== 'paragraph') return [];
    moveDown(paragraph, line - (paragraph.position?.start.line ?? line));
    const [first] = paragraph.children;
    if (first?.type === 'text') first.value = first.value.slice(firstLine.length);
    return paragraph.children.filter((child) => child.type !== 'text' || child.value !== '');
  });
  return { contents, definitions: children.filter((child) => child.type === 'definition') };
}

/** Parses text as a single paragraph, whatever it holds. */
export function parseLine(markdown: string, parse: Parse): Root {
  const span = { markdown: markdown.replace(/[\r\n]+/g, ' '), line: 1 };
  const [children = []] = parseSpans([span], [], parse).contents;
  return { type: 'root', children: [{ type: 'paragraph', children }] };
}
