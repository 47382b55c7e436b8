import { directionOf, hasRightToLeft } from '../../model/direction.ts';
import { isOn, type Row } from '../source/rows.ts';
import { linesOf } from '../text/lines.ts';
import { textOn } from '../text/spans.ts';
import type { LineSetting } from './directed-text.ts';

/** For each row, in order. A diff without right-to-left text needs none. */
export function lineSettingsOf(rows: readonly Row[]): LineSetting[] {
  if (!rows.some(({ spans }) => spans.some(({ text }) => hasRightToLeft(text)))) return [];
  const codeOfRow = new Map<Row, boolean[]>();
  const prose: string[] = [];
  // Only a whole side shows where its fences open and close.
  for (const side of ['old', 'new'] as const) {
    const own = rows.filter((row) => isOn(side, row));
    const texts = own.map(({ spans }) => textOn(side, spans));
    const lines = linesOf(texts.join('\n'));
    let next = 0;
    own.forEach((row, index) => {
      const part = lines.slice(next, (next += texts[index]?.split('\n').length ?? 0));
      codeOfRow.set(
        row,
        part.map(({ code }) => code),
      );
    });
    prose.push(lines.map(({ text, code }) => (code ? '' : text)).join('\n'));
  }
  const around = directionOf(prose.join('\n')) ?? 'ltr';
  return rows.map((row) => ({ around, code: codeOfRow.get(row) ?? [] }));
}
