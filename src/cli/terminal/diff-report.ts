import { styleText } from 'node:util';
import type { Comparison } from '../../authoring/compare.ts';
import { spansOfRows } from '../../history/source/rows.ts';
import { sourceDiff } from '../../history/source/source-diff.ts';
import { passagesOf } from '../../history/summary/passages.ts';
import { oddCharactersAt } from '../../history/text/odd-characters.ts';
import type { Span } from '../../history/text/spans.ts';
import { spansBetween } from '../../history/text/word-diff.ts';
import { countChangedWords, fields, sameField, type Field } from '../../history/version.ts';
import { printable } from './messages.ts';

// As `git diff --word-diff` writes them, so that no colour is needed.
const marks = {
  removed: { open: '[-', close: '-]', colour: 'red' },
  added: { open: '{+', close: '+}', colour: 'green' },
} as const;

function fieldSpans(name: Field, { before, after }: Comparison): Span[] | null {
  if (sameField(name, before, after)) return null;
  const linesOf = (value: string | readonly string[]): { text: string; code: boolean }[] => [
    { text: [value].flat().join(' '), code: false },
  ];
  return spansBetween(linesOf(before[name]), linesOf(after[name]));
}

function written(spans: readonly Span[]): string {
  const parts = spans.map(({ kind, text }, index) => {
    if (kind === 'same') return printable(text);
    const { open, close, colour } = marks[kind];
    const odd = oddCharactersAt(spans, index);
    return (
      styleText(colour, open + printable(text) + close) + (odd && styleText('dim', `(${odd})`))
    );
  });
  return parts.join('');
}

export function printDiff(comparison: Comparison): void {
  const { file, from, to, before, after } = comparison;
  const { rows } = sourceDiff(before.body, after.body);
  const { added, removed } = countChangedWords(before, after, rows);
  const range = from ? `#${from.number} to #${to.number}` : `#${to.number}`;
  const heading = styleText('bold', printable(`${file}: ${range}, +${added} −${removed} words`));
  const summary =
    to.summary !== null && from?.number === to.number - 1 ? [printable(to.summary)] : [];
  const changes = [
    ...fields.flatMap((name) => {
      const spans = fieldSpans(name, comparison);
      return spans ? [`${name}: ${written(spans)}`] : [];
    }),
    ...passagesOf(rows).map(({ spans, moved }) => (moved ? 'moved: ' : '') + written(spans)),
  ];
  const parts = changes.length > 0 ? changes : ['Nothing changed.'];
  console.log([[heading, ...summary].join('\n'), ...parts].join('\n\n'));
}

export function printDiffAsJson(comparison: Comparison): void {
  const { id, file, from, to, before, after } = comparison;
  const { rows } = sourceDiff(before.body, after.body);
  const report = {
    id,
    file,
    from: from?.number ?? null,
    to: to.number,
    words: countChangedWords(before, after, rows),
    ...Object.fromEntries(fields.map((name) => [name, fieldSpans(name, comparison)])),
    body: spansOfRows(rows),
  };
  // JSON leaves some controls as they are, and its own escapes for them mean the same.
  console.log(printable(JSON.stringify(report, null, 2)));
}
