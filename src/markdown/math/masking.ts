import type { Parents, PhrasingContent } from 'mdast';
import { element, text } from '../html/nodes.ts';
import { serialize } from '../html/serialize.ts';
import { emptyMask, marks, mask, unmask } from '../masks.ts';
import { nodesOfType, replaceInText } from '../syntax-nodes.ts';
import type { TexSpan } from './find-tex.ts';

/** Keeps a formula's later lines, such as `+ b` or a lone `=`, from making a list or a heading. */
function keepInParagraph(formula: string, markdown: string, start: number): string {
  const firstLine = markdown.slice(markdown.lastIndexOf('\n', start) + 1, start);
  const quotes = /^[-+*>!\d.) \t]{0,200}/.exec(firstLine)?.[0].replace(/[^>]/g, '').length ?? 0;
  const margin = new RegExp(String.raw`\n(?:[ \t]*>!?){0,${quotes}}[ \t]*`, 'g');
  return formula.replace(margin, (found, at: number) =>
    /[-+=#>\d]/.test(formula.charAt(at + found.length)) ? found + emptyMask : found,
  );
}

/** Hides TeX from the parser, as sites with MathJax did, so that `$a_1 * b_2 \\$` stays as typed. */
export function maskTex(markdown: string, spans: readonly TexSpan[]): string {
  let done = '';
  let end = 0;
  for (const span of spans) {
    const masked = mask(markdown.slice(span.start, span.end), /[\\*_[\]<&~|$@:.`]| (?=\n)/g);
    const lines = masked.includes('\n') ? keepInParagraph(masked, markdown, span.start) : masked;
    done += markdown.slice(end, span.start) + marks[span.kind] + lines + marks.end;
    end = span.end;
  }
  return done + markdown.slice(end);
}

const starts = marks.inline + marks.display + marks.dollar;
const marked = new RegExp(`[${starts}][^${starts}${marks.end}]*${marks.end}`, 'g');

function texOf(found: string): string {
  const typed = unmask(found);
  const delimiter = /^(?:\$\$?|\\\$)?/.exec(typed)?.[0] ?? '';
  return typed.slice(delimiter.length, typed.length - delimiter.length);
}

const markedInHtml = new RegExp(
  String.raw`<(pre|code)\b[^]*?(?:</\1>|$)|<[^<>]*>|(${marked.source})`,
  'gi',
);

function withFormulas(html: string): string {
  return html.replace(markedInHtml, (found, _code, formula: string | undefined) => {
    if (formula?.startsWith(marks.dollar)) return '$';
    // An end tag between two dollars parts them, as it does prices in two cells.
    if (formula === undefined || unmask(formula).includes('</')) return found;
    const className = [formula.startsWith(marks.inline) ? 'math-inline' : 'math-display'];
    return serialize(element('code', { className }, [text(texOf(formula))]));
  });
}

/** Turns what `maskTex` hid into math nodes, in blocks of HTML too. Code keeps it as typed. */
export function findFormulas(tree: Parents): void {
  for (const node of nodesOfType(tree, 'html')) node.value = withFormulas(node.value);
  replaceInText(tree, marked, ([found]) => {
    if (found.startsWith(marks.dollar)) return [{ type: 'text', value: '$' }];
    // A displayed formula may stand within a paragraph, as it does for MathJax.
    const type = found.startsWith(marks.inline) ? 'inlineMath' : 'math';
    return [{ type, value: texOf(found) } as PhrasingContent];
  });
}
