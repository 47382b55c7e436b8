import type { Element, ElementContent, Parents, RootContent } from 'hast';
import { element, elementsIn, hasClass, text, textIn } from '../../../markdown/html/nodes.ts';
import { findTex } from '../../../markdown/math/find-tex.ts';
import type { MathDelimiter } from '../../../model/settings.ts';
import { verbatimTag } from '../../html/markdown.ts';

const isMarked = (node: RootContent): boolean =>
  node.type === 'element' && hasClass(node, 'math-container');

/** A table's cell or a heading ends with its line, and a cell also at a bar. */
function onOneLine(markdown: string): string {
  return markdown
    .replace(/(\\.)|%.*\n/g, '$1')
    .replace(/\s+/g, ' ')
    .replace(/\\?\|/g, (bar) => (bar === '|' ? '\\vert ' : '\\Vert '));
}

/** The TeX keeps its lines, or a `%` comment would run on. CommonMark's delimiter is always `$`. */
function formula(typed: string, isOneLine: boolean): Element {
  const dollars = typed.trim().replace(/^\\\$([^]*)\\\$$/, '$$$1$$');
  const whole = dollars.startsWith('\\begin') ? `$$${dollars}$$` : dollars;
  const markdown = isOneLine ? onOneLine(whole) : whole.replace(/\n\s*\n/g, '\n');
  // The text only keeps the blank space around the element from being dropped.
  return element(verbatimTag, { markdown }, [text('TeX')]);
}

// To MathJax a `<br>` is blank space within a formula. This stands for one while TeX is looked for.
const lineBreak = '\r';

function withBreaks(value: string): ElementContent[] {
  return value
    .split(lineBreak)
    .flatMap((line, index) => [...(index ? [element('br')] : []), text(line)]);
}

function splitRun(run: string, delimiter: MathDelimiter, isOneLine: boolean): ElementContent[] {
  const nodes: ElementContent[] = [];
  let done = 0;
  // Backticks that are left in HTML make no code.
  for (const { kind, start, end } of findTex(run.replaceAll('`', "'"), delimiter)) {
    const typed = run.slice(start, end).replace(/\r\n?/g, '\n');
    nodes.push(...withBreaks(run.slice(done, start)));
    nodes.push(kind === 'dollar' ? text('$') : formula(typed, isOneLine));
    done = end;
  }
  return [...nodes, ...withBreaks(run.slice(done))];
}

/** Sets apart the formulas of a post: those that Stack Exchange marked, else those MathJax found. */
export function separateFormulas(tree: Parents, delimiter: MathDelimiter): void {
  const hasMarks = elementsIn(tree).some(isMarked);
  const fromText = (run: string, isOneLine: boolean): ElementContent[] =>
    hasMarks ? withBreaks(run.replaceAll('\\$', '$')) : splitRun(run, delimiter, isOneLine);

  function separate(parent: Parents, isOneLine: boolean): void {
    const children: RootContent[] = [];
    let run = '';
    const endRun = (): void => {
      if (run !== '') for (const node of fromText(run, isOneLine)) children.push(node);
      run = '';
    };
    for (const child of parent.children) {
      if (child.type === 'text') run += child.value;
      else if (child.type === 'element' && child.tagName === 'br') run += lineBreak;
      else {
        endRun();
        children.push(isMarked(child) ? formula(textIn(child), isOneLine) : child);
        if (child.type !== 'element' || isMarked(child) || /^(?:code|pre)$/.test(child.tagName)) {
          continue;
        }
        separate(child, isOneLine || /^(?:t[dh]|h\d)$/.test(child.tagName));
      }
    }
    endRun();
    parent.children = children;
  }
  separate(tree, false);
}
