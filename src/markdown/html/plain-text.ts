import type { Element, Parents, Root } from 'hast';
import { isWidgetBlock } from '../code/fence.ts';
import { ExcerptFormulas } from '../math/excerpt-formulas.ts';
import type { Formula } from '../math/formula.ts';
import { readableForm } from '../math/readable.ts';
import { phrasingTags } from './allowlist.ts';
import { hasClass, textIn } from './nodes.ts';

const phrasing = new Set([...phrasingTags, 'img']);
const excerptLength = 200;

type Skips = (node: Element) => boolean;
type WriteFormula = (formula: Formula) => string;

const asTyped: WriteFormula = ({ tex }) => tex;

/** The text of each block, until they hold `enough` characters. */
function blocksIn(tree: Root, skips: Skips, write: WriteFormula, enough = Infinity): string[] {
  const blocks: string[] = [];
  let length = 0;
  let line = '';
  const add = (block: string): void => {
    if (block) blocks.push(block);
    length += block.length;
  };
  const endBlock = (): void => {
    if (line.length > 0) add(line.trim().replace(/[\n\t]\s*| \s+/g, ' '));
    line = '';
  };
  const read = (parent: Parents): void => {
    for (const child of parent.children) {
      if (length > enough) return;
      if (child.type === 'text') line += child.value;
      if (child.type !== 'element') continue;
      if (skips(child)) {
        // In an excerpt, a colon before code that is left out would seem to lead to the next sentence.
        if (enough < Infinity && line.trim() === '' && blocks.at(-1)?.endsWith(':')) add('…');
      } else if (child.data?.formula) {
        line += write(child.data.formula);
        if (parent.type === 'root') endBlock();
      } else if (child.tagName === 'br') line += ' ';
      else if (phrasing.has(child.tagName)) read(child);
      else {
        endBlock();
        if (child.tagName === 'pre') add(textIn(child).trimEnd());
        else read(child);
        endBlock();
      }
    }
  };
  read(tree);
  endBlock();
  return blocks;
}

export function plainText(tree: Root, write = asTyped): string {
  return blocksIn(tree, isWidgetBlock, write).join('\n\n');
}

function isConcealed(node: Element): boolean {
  return hasClass(node, 'spoiler') || isWidgetBlock(node);
}

function isAside(node: Element): boolean {
  const isFootnoteMark = node.tagName === 'a' && /--fnref-/.test(String(node.properties.id));
  return (
    /^(?:pre|table|details|h\d)$/.test(node.tagName) ||
    isFootnoteMark ||
    hasClass(node, 'footnotes')
  );
}

function opening(tree: Root, skips: Skips, write: WriteFormula): string {
  return blocksIn(tree, skips, write, excerptLength)
    .join(' ')
    .slice(0, 2 * excerptLength);
}

/** The opening of the prose; of a post without prose, of whatever it shows. Never a spoiler. */
export function excerptOf(tree: Root, write = asTyped): string {
  const prose =
    opening(tree, isAside, write) || opening(tree, isConcealed, write).replace(/\s+/g, ' ');
  if (prose.length <= excerptLength) return prose;
  const space = prose.lastIndexOf(' ', excerptLength - 1);
  const cut = prose.slice(0, space > excerptLength / 2 ? space : excerptLength - 1);
  return `${cut.replace(/[\ud800-\udbff]$|[,;:.]$| …$/, '')}…`;
}

export interface Reading {
  readonly text: string;
  /** The text with formulas that read like `|ψ⟩ = 1/√2`. Absent where it has none. */
  readonly readableText?: string;
  readonly excerpt: string;
  readonly excerptHtml?: string;
}

function textsOf(tree: Root): Pick<Reading, 'text' | 'readableText'> {
  const formulas: Formula[] = [];
  const text = plainText(tree, (formula) => {
    formulas.push(formula);
    return formula.tex;
  });
  if (formulas.length === 0) return { text };
  return { text, readableText: plainText(tree, ({ html }) => readableForm(html)) };
}

/** What search and lists need of a body, once its formulas are typeset. */
export function readingOf(tree: Root, withText: boolean): Reading {
  const formulas = new ExcerptFormulas();
  const excerpt = excerptOf(tree, formulas.standInFor);
  return { ...(withText ? textsOf(tree) : { text: '' }), ...formulas.restore(excerpt) };
}
