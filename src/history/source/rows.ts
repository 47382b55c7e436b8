import { isBlank, textOf, type Line } from '../text/lines.ts';
import { append, isChange, ownKind, textOn, type Side, type Span } from '../text/spans.ts';
import { wordsOf } from '../text/tokens.ts';

/** Whole lines of a diff, without the last one's end. */
export interface Row {
  readonly kind: 'same' | 'edited' | 'removed' | 'added';
  readonly spans: readonly Span[];
  /** Shared by the row where a paragraph was (`removed`) and the row where it is (`added`). */
  readonly move?: number;
}

export interface SourceDiff {
  readonly rows: readonly Row[];
  /** Whether the effort ran out somewhere, so that whole lines are marked there. */
  readonly byLine: boolean;
}

// A line that keeps less than this share of its words reads better as an old line and a new one.
const leastKept = 0.25;

export function isOn(side: Side, { kind }: Row): boolean {
  return kind === 'same' || kind === 'edited' || kind === ownKind[side];
}

function plainRow(kind: Span['kind'], text: string): Row {
  return { kind, spans: [{ kind, text }] };
}

/** One row that holds all of `lines`, if there are any. */
export function wholeRow(kind: Span['kind'], lines: readonly Line[]): Row[] {
  return lines.length === 0 ? [] : [plainRow(kind, textOf(lines))];
}

function isRewritten(spans: readonly Span[]): boolean {
  const words = { same: 0, removed: 0, added: 0 };
  for (const { kind, text } of spans) words[kind] += wordsOf(text).length;
  const replaced = Math.min(words.removed, words.added);
  if (replaced === 0) return false;
  const keepsNothing = spans.every(({ kind, text }) => kind !== 'same' || isBlank(text));
  return keepsNothing || (replaced > 3 && words.same < leastKept * (words.same + replaced));
}

/** The rows for spans in which each side is either empty or ends a line. */
function closeRow(spans: readonly Span[]): Row[] {
  const [before, after] = [textOn('old', spans), textOn('new', spans)];
  if (before === after) return [plainRow('same', before.slice(0, -1))];
  if (before === '' || after === '' || isRewritten(spans)) {
    return [
      ...(before ? [plainRow('removed', before.slice(0, -1))] : []),
      ...(after ? [plainRow('added', after.slice(0, -1))] : []),
    ];
  }
  const ends = [ownKind.old, ownKind.new].map((own) =>
    spans.findLastIndex(({ kind }) => kind === own || kind === 'same'),
  );
  const open: Span[] = [];
  spans.forEach(({ kind, text, rewrap }, index) => {
    append(open, kind, ends.includes(index) ? text.slice(0, -1) : text, rewrap);
  });
  return [{ kind: 'edited', spans: open }];
}

/** Cuts a word diff, whose sides both end in `\n`, wherever both stand at the start of a line. */
export function rowsOf(spans: readonly Span[]): Row[] {
  const rows: Row[] = [];
  let pending: Span[] = [];
  let [inOldLine, inNewLine] = [false, false];
  for (const { kind, text, rewrap } of spans) {
    for (const piece of text.split(/(?<=\n)/)) {
      append(pending, kind, piece, rewrap);
      if (kind !== 'added') inOldLine = !piece.endsWith('\n');
      if (kind !== 'removed') inNewLine = !piece.endsWith('\n');
      if (inOldLine || inNewLine) continue;
      rows.push(...closeRow(pending));
      pending = [];
    }
  }
  return rows;
}

/** Whether line ends moved and nothing else changed, so that they are what there is to mark. */
export function onlyRewraps(rows: readonly Row[]): boolean {
  return rows.every(
    ({ kind, spans }) =>
      kind === 'same' ||
      (kind === 'edited' && spans.every((span) => span.rewrap ?? !isChange(span))),
  );
}

/** Rows as one run of text, in which what moved is removed and added. */
export function spansOfRows(rows: readonly Row[]): Span[] {
  const lastOld = rows.findLastIndex((row) => isOn('old', row));
  const lastNew = rows.findLastIndex((row) => isOn('new', row));
  const spans: Span[] = [];
  rows.forEach((row, index) => {
    for (const { kind, text } of row.spans) {
      append(spans, row.kind === 'edited' ? kind : row.kind, text);
    }
    const oldGoesOn = isOn('old', row) && index < lastOld;
    const newGoesOn = isOn('new', row) && index < lastNew;
    if (oldGoesOn) append(spans, newGoesOn ? 'same' : 'removed', '\n');
    else if (newGoesOn) append(spans, 'added', '\n');
  });
  return spans;
}
