import type { BlockContent, Heading, Nodes, Paragraph, Root } from 'mdast';
import { checkTree, limits, tooDeep } from '../../limits.ts';
import { type Parse, parseSpans } from '../../parse.ts';
import { maskProducts } from '../asterisks.ts';
import type { Era } from '../era.ts';
import type { BlockRule, Cursor } from './block-rule.ts';
import { blockquote, list } from './container-rules.ts';
import { asCommonMark } from './inline.ts';
import * as leaf from './leaf-rules.ts';
import { joined, type Line, linesOf } from './lines.ts';

/** In the order in which the old converter looked for them. */
const rules: readonly BlockRule[] = [
  leaf.fencedCode,
  leaf.htmlBlock,
  leaf.htmlComment,
  leaf.definition,
  leaf.heading,
  leaf.thematicBreak,
  list,
  leaf.indentedCode,
  blockquote,
];

function positionAt(line: number): NonNullable<Nodes['position']> {
  const point = { line, column: 1, offset: 0 };
  return { start: point, end: point };
}

class ClassicParser {
  readonly spans: { node: Paragraph | Heading; lines: readonly Line[] }[] = [];
  readonly definitions = new Map<string, string>();
  readonly #fences: boolean;

  constructor(fences: boolean) {
    this.#fences = fences;
  }

  readonly #inline: Cursor['inline'] = (node, lines) => {
    this.spans.push({ node, lines });
    return node;
  };

  // Unlike in CommonMark, the last definition of a label wins.
  readonly #define: Cursor['define'] = (label, destination) => {
    this.definitions.set(label.toLowerCase(), destination);
  };

  blocks(lines: readonly Line[], inList: boolean, depth: number): BlockContent[] {
    if (depth > limits.depth) throw tooDeep(lines[0]?.number);
    const blocks: Cursor['blocks'] = (inner, listed) => this.blocks(inner, listed, depth + 1);
    const nodes: BlockContent[] = [];
    let paragraph: Line[] | null = null;

    for (let index = 0; index < lines.length;) {
      const line = lines[index];
      if (!line?.text) {
        paragraph = null;
        index++;
        continue;
      }
      const match = firstMatch({
        lines,
        index,
        line,
        inList,
        blocks,
        inParagraph: paragraph !== null,
        fences: this.#fences,
        inline: this.#inline,
        define: this.#define,
      });
      if (match) paragraph = null;
      else if (paragraph) paragraph.push(line);
      else nodes.push(this.#inline({ type: 'paragraph', children: [] }, (paragraph = [line])));
      if (match?.node) nodes.push(Object.assign(match.node, { position: positionAt(line.number) }));
      index = match?.end ?? index + 1;
    }
    return nodes;
  }
}

function firstMatch(cursor: Cursor): ReturnType<BlockRule> {
  for (const rule of rules) {
    const match = rule(cursor);
    if (match) return match;
  }
  return null;
}

/**
 * Reads Markdown as Stack Exchange did until 2020. Its blocks follow other rules than CommonMark's
 * and are found here; what is inside them differs little, and is left to `parse`.
 */
export function parseClassic(markdown: string, parse: Parse, era: Era): Root {
  const lines = linesOf(markdown);
  const parser = new ClassicParser(era === 'fences');
  const children = parser.blocks(lines, false, 0);
  const { spans, definitions } = parser;

  const parsed = parseSpans(
    spans.map(({ lines }) => ({
      markdown: asCommonMark(maskProducts(joined(lines), era !== 'early'), (label) =>
        definitions.has(label.toLowerCase()),
      ),
      line: lines[0]?.number ?? 1,
    })),
    Array.from(definitions, ([label, destination]) => `[${label}]: ${destination}`),
    parse,
  );
  for (const [index, { node }] of spans.entries()) node.children = parsed.contents[index] ?? [];

  const tree: Root = { type: 'root', children: [...children, ...parsed.definitions] };
  tree.position = positionAt(lines.length);
  checkTree(tree);
  return tree;
}
