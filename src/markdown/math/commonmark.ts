import { mask, unmaskTree, withoutMasks } from '../masks.ts';
import type { Parse } from '../parse.ts';
import { findTex, type TexSpan } from './find-tex.ts';
import { findFormulas, maskTex } from './masking.ts';

const fence = /^(?:[ \t>]|[-+*] |\d{1,9}[.)] ){0,200}\$\$+[ \t]*$/;

/** Between two lines of `$$` there may be blank lines, so such a block is left to the parser. */
function isBlock(markdown: string, { start, end }: TexSpan): boolean {
  if (!markdown.startsWith('$$', start)) return false;
  const lines = markdown.slice(markdown.lastIndexOf('\n', start) + 1, end).split('\n');
  const isLast = /^[ \t]*(?:\n|$)/.test(markdown.slice(end, end + 80));
  return lines.length > 1 && isLast && fence.test(lines[0] ?? '') && fence.test(lines.at(-1) ?? '');
}

function maskLooseDollars(markdown: string): string {
  return markdown.replace(/^.*\$.*$/gm, (line) =>
    fence.test(line) ? line : line.replace(/\\[\\$]|\$/g, (found) => mask(found, /^\$/)),
  );
}

/**
 * Gives CommonMark the formulas that imported text has. Its parser's own rule is that of code
 * spans, by which two prices are a formula and `\$` ends one.
 */
export function withMath(parse: Parse): Parse {
  return (typed) => {
    if (!/[$\\]/.test(typed)) return parse(typed);
    const markdown = withoutMasks(typed);
    const spans = findTex(markdown, '$').filter(
      (span) => span.kind !== 'dollar' && !isBlock(markdown, span),
    );
    const tree = parse(maskLooseDollars(maskTex(markdown, spans)));
    findFormulas(tree);
    unmaskTree(tree);
    return tree;
  };
}
