import type { Row } from '../source/rows.ts';
import type { Span } from '../text/spans.ts';
import { wordsOf } from '../text/tokens.ts';

export interface WordCounts {
  readonly added: number;
  readonly removed: number;
}

/** The words that a diff marks. Those that only moved do not count. */
export function wordCounts(rows: readonly Pick<Row, 'spans'>[]): WordCounts {
  const spans = rows.flatMap((row) => row.spans);
  const count = (wanted: Span['kind']): number =>
    spans.reduce((sum, { kind, text }) => sum + (kind === wanted ? wordsOf(text).length : 0), 0);
  return { added: count('added'), removed: count('removed') };
}
