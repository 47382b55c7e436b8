import { fold, type FoldedRow } from '../source/folding.ts';
import { isOn, onlyRewraps, type Row } from '../source/rows.ts';
import { spansOn, type Side } from '../text/spans.ts';
import type { LineSetting } from './directed-text.ts';
import type { DiffLabels } from './labels.ts';
import { lineSettingsOf } from './line-settings.ts';
import { escapeText, sourceHtml, spansHtml } from './spans-html.ts';

// Rows are `<div>`s, not a `<pre>`, whose first line end a parser would drop. Each holds the line
// end that follows it, so that the text of the markup is the source, to the character.

/** A row, and for each side whether more lines follow it there. */
interface LaidRow extends FoldedRow {
  readonly continues: Readonly<Record<Side, boolean>>;
  readonly setting: LineSetting | undefined;
}

function layOut(rows: readonly Row[]): LaidRow[] {
  const asMarks = (row: Row): Row => ({
    ...row,
    spans: row.spans.map(({ kind, text }) => ({ kind, text })),
  });
  const folded = fold(onlyRewraps(rows) ? rows.map(asMarks) : rows);
  const last = (side: Side): number => folded.findLastIndex((row) => isOn(side, row));
  const [lastOld, lastNew] = [last('old'), last('new')];
  const settings = lineSettingsOf(folded);
  return folded.map((row, index) => ({
    ...row,
    setting: settings[index],
    continues: { old: index < lastOld, new: index < lastNew },
  }));
}

function moveLabel({ kind, move }: Row, labels: DiffLabels): string {
  if (move === undefined) return '';
  const label = kind === 'removed' ? labels.movedAway(move) : labels.movedHere(move);
  return `<button type="button" data-move="${move}">${escapeText(label)}</button>`;
}

/** What one side has of a row. */
function sideHtml(side: Side, row: LaidRow, labels: DiffLabels): string {
  const kind = row.move === undefined ? row.kind : 'moved';
  const spans = spansOn(side, row.spans);
  // An empty line has nothing to mark but its end.
  const isEmpty = spans.every(({ text }) => text === '');
  const end = row.continues[side] ? '\n' : '';
  const content =
    isEmpty && (kind === 'removed' || kind === 'added')
      ? spansHtml([{ kind, text: end }])
      : spansHtml(spans, row.setting) + end;
  return `<div class="diff-${kind}" data-side="${side}">${moveLabel(row, labels)}${content}</div>`;
}

function sharedHtml({ kind, spans, continues, setting }: LaidRow): string {
  const side = continues.old ? 'old' : 'new';
  const oneEnd = continues[side] ? `<span data-side="${side}">\n</span>` : '';
  const end = continues.old && continues.new ? '\n' : oneEnd;
  return `<div class="diff-${kind}">${spansHtml(spans, setting)}${end}</div>`;
}

function folded({ foldedLines }: FoldedRow, html: string, labels: DiffLabels): string {
  if (foldedLines === undefined) return html;
  const summary = escapeText(labels.unchangedLines(foldedLines));
  return `<details class="diff-fold"><summary>${summary}</summary>${html}</details>`;
}

/** A diff in one column. */
export function inlineHtml(rows: readonly Row[], labels: DiffLabels): string {
  return layOut(rows)
    .map((row) => {
      if (row.kind === 'removed') return sideHtml('old', row, labels);
      if (row.kind === 'added') return sideHtml('new', row, labels);
      return folded(row, sharedHtml(row), labels);
    })
    .join('');
}

/** A diff in two columns, with each replaced passage beside the one that replaced it. */
export function sideBySideHtml(rows: readonly Row[], labels: DiffLabels): string {
  const laid = layOut(rows);
  const replaces = (old?: Row, current?: Row): boolean =>
    old?.kind === 'removed' && current?.kind === 'added' && !old.move && !current.move;
  return laid
    .map((row, index) => {
      if (replaces(laid[index - 1], row)) return '';
      const next = laid[index + 1];
      const right = next && replaces(row, next) ? next : row;
      const old = isOn('old', row) ? sideHtml('old', row, labels) : '';
      const current = isOn('new', right) ? sideHtml('new', right, labels) : '';
      return folded(row, `<div class="diff-pair">${old}${current}</div>`, labels);
    })
    .join('');
}

/** A text with nothing before it, which is all on the new side and has nothing to mark. */
export function firstSourceHtml(source: string): string {
  return `<div class="diff-same" data-side="new">${sourceHtml(source)}</div>`;
}
