import { parseFragment } from 'parse5';
import { inlineHtml, sideBySideHtml } from '../../src/history/markup/rows-html.ts';
import { sourceDiff } from '../../src/history/source/source-diff.ts';
import { diffLabels } from '../../src/site/history/diff-words.ts';
import { historySpeaker } from '../../src/site/history/words.ts';

export const labels = diffLabels(historySpeaker({ language: 'en', words: {} }));

function textWithout(node, mark, side) {
  if (node.nodeName === '#text') return node.value;
  const has = (name, value) => node.attrs?.some((at) => at.name === name && at.value === value);
  const isLabel = ['button', 'summary'].includes(node.nodeName) || has('aria-hidden', 'true');
  if (isLabel || node.nodeName === mark || has('data-side', side)) return '';
  return (node.childNodes ?? []).map((child) => textWithout(child, mark, side)).join('');
}

/** The old and the new source by the documented rule, read by a parser that follows the standard. */
export function sourcesIn(html: string) {
  const root = parseFragment(html);
  return [textWithout(root, 'ins', 'new'), textWithout(root, 'del', 'old')];
}

/** The markup of both source views. */
export function viewsOf(before: string, after: string) {
  const { rows } = sourceDiff(before, after);
  return [inlineHtml(rows, labels), sideBySideHtml(rows, labels)];
}

const brackets = { same: ['', ''], removed: ['[-', '-]'], added: ['{+', '+}'] };

/** A diff as `git diff --word-diff` writes one, with `<1` and `>1` before the ends of a move. */
export function sketch(before: string, after: string) {
  return sourceDiff(before, after)
    .rows.map(({ kind, move, spans }) => {
      const label = move ? `${kind === 'removed' ? '<' : '>'}${move} ` : '';
      return label + spans.map((span) => brackets[span.kind].join(span.text)).join('');
    })
    .join('\n');
}
