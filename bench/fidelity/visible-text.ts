// What a reader sees of a post, here and on Stack Exchange. It shares no code with the product.
import type { Element, Nodes } from 'hast';
import { fromHtml } from 'hast-util-from-html';
import type { MathDelimiter } from '../../src/model/settings.ts';

const hasClass = (node: Element, name: string): boolean =>
  [node.properties.className].flat().includes(name);

const isCode = ({ tagName }: Element): boolean => tagName === 'code' || tagName === 'pre';

function allText(node: Nodes): string {
  if (node.type === 'text') return node.value;
  return 'children' in node ? node.children.map(allText).join('') : '';
}

function annotationIn(node: Nodes): string {
  if (node.type === 'element' && node.tagName === 'annotation') return allText(node);
  return 'children' in node ? node.children.map(annotationIn).join('') : '';
}

/** A formula counts as its TeX, and must start and end where it did. */
const asFormula = (tex: string): string => `⟦${tex}⟧`;

/** Where the formula that starts at `from` ends, by MathJax's rule: outside any braces. */
function closingOf(text: string, from: number, closer: string): number {
  let depth = 0;
  for (let index = from; index < text.length; index++) {
    if (depth === 0 && text.startsWith(closer, index)) return index;
    if (text[index] === '\\') index++;
    else if (text[index] === '{') depth++;
    else if (text[index] === '}' && depth > 0) depth--;
  }
  return -1;
}

/** A stretch of text between two tags, after MathJax has run over it. */
function afterMathJax(text: string, delimiter: MathDelimiter): string {
  const opening = /\$\$|\\?\$|\\begin\{([^{}]*)\}|\\(?:eq)?ref\{[^{}]*\}/g;
  let [shown, done] = ['', 0];
  for (let match = opening.exec(text); match; match = opening.exec(text)) {
    const { 0: opener, 1: environment, index } = match;
    const inner = index + opener.length;
    const closer = environment === undefined ? opener : `\\end{${environment}}`;
    const opens = opener === '$$' || opener === delimiter || environment !== undefined;
    const end = opens ? closingOf(text, inner, closer) : -1;
    shown += text.slice(done, index);
    done = opening.lastIndex = end < 0 ? inner : end + closer.length;
    if (end >= 0) {
      shown += asFormula(environment ? text.slice(index, done) : text.slice(inner, end));
    } else if (opener.includes('ref{')) shown += asFormula(opener);
    else shown += opener === '\\$' && delimiter === '$' ? '$' : opener;
  }
  return shown + text.slice(done);
}

const withoutBlanks = (text: string): string => text.replace(/\s+/g, '');

function textAfter(parent: Nodes, delimiter: MathDelimiter | null): string {
  if (!delimiter || !('children' in parent)) return allText(parent);
  let [shown, run] = ['', ''];
  for (const child of parent.children) {
    if (child.type !== 'element' || child.tagName === 'br') run += allText(child);
    else {
      shown += afterMathJax(run, delimiter) + textAfter(child, isCode(child) ? null : delimiter);
      run = '';
    }
  }
  return shown + afterMathJax(run, delimiter);
}

/**
 * The texts that count as right for a post's HTML in a dump. A null delimiter means that the site
 * had no MathJax. Where MathJax made formulas only of prose between prices, that prose is right too.
 */
export function originTexts(html: string, delimiter: MathDelimiter | null): string[] {
  const tree = fromHtml(html, { fragment: true });
  const shown = textAfter(tree, delimiter);
  const formulas = shown.match(/⟦[^⟧]*⟧/g) ?? [];
  const isProse =
    formulas.length > 0 &&
    formulas.every((each) => /^[^\\^{=]*[a-z]{3}[^\\^{=]*$/i.test(each) && / /.test(each));
  return (isProse ? [shown, allText(tree)] : [shown]).map(withoutBlanks);
}

const isUntypeset = (node: Element): boolean =>
  hasClass(node, 'math-inline') || hasClass(node, 'math-display');

/** The text of a post as it is rendered here. Whether a formula could be typeset is asked apart. */
export function renderedText(html: string): string {
  const read = (node: Nodes): string => {
    if (node.type === 'element' && hasClass(node, 'formula')) return asFormula(annotationIn(node));
    if (node.type === 'element' && isUntypeset(node)) return asFormula(allText(node));
    return 'children' in node ? node.children.map(read).join('') : allText(node);
  };
  return withoutBlanks(read(fromHtml(html, { fragment: true })));
}

const tex = /\\(?:begin\{|[a-zA-Z]{2,}\{)|\$[^$]*(?:\\[a-zA-Z]{2}|[_^][{\w])[^$]*\$|\$[a-zA-Z]\$/;

/** Whether a formula failed, or there is what looks like TeX outside code and formulas. */
export function showsRawTex(html: string): boolean {
  const shows = (node: Nodes): boolean => {
    if (node.type === 'text') return tex.test(node.value);
    if (node.type === 'element' && isUntypeset(node)) return true;
    if (node.type === 'element' && (isCode(node) || hasClass(node, 'formula'))) return false;
    return 'children' in node && node.children.some(shows);
  };
  return shows(fromHtml(html, { fragment: true }));
}
