import type { Side } from '../text/spans.ts';
import { markAsEndOfMove, markBlock, moveLabel, type Marking } from './block-marks.ts';
import { copyOf, create } from './nodes.ts';
import { wordingOf } from './signature.ts';
import { tableLines, type TableLine } from './table-lines.ts';
import { pairColumns, pairRows, type Grid } from './table-pairs.ts';

type DiffBlock = (before: Element, after: Element, marking: Marking) => void;

const groups = ['thead', 'tbody'] as const;

function groupOf(table: Element, name: string): Element | undefined {
  return [...table.children].find(({ localName }) => localName === name);
}

function rowsIn(...holders: (Element | undefined)[]): Element[][] {
  return holders.flatMap((group) => Array.from(group?.children ?? [], (row) => [...row.children]));
}

function textsOf(rows: readonly (readonly (Element | undefined)[])[]): Grid {
  return rows.map((cells) => cells.map((cell) => (cell ? wordingOf(cell).trim() : '')));
}

/** Whether a block is a table as Markdown makes them: all rows equally long, and no cells joined. */
export function isGrid(block: Element): boolean {
  if (block.localName !== 'table') return false;
  const parts = [...block.children];
  const rows = parts.flatMap((group) => [...group.children]);
  const width = rows[0]?.children.length ?? 0;
  return (
    /^(?:thead|tbody|theadtbody)$/.test(parts.map(({ localName }) => localName).join('')) &&
    width > 0 &&
    rows.every((row) => row.children.length === width) &&
    [...parts, ...rows].every(({ attributes }) => attributes.length === 0) &&
    block.querySelector('[colspan], [rowspan]') === null
  );
}

/** Marks in `after` how it differs from `before`, with rows and columns aligned as wholes. */
export function diffTable(
  before: Element,
  after: Element,
  marking: Marking,
  diffCell: DiffBlock,
): void {
  const [oldCells, newCells] = [rowsIn(...before.children), rowsIn(...after.children)];
  const headed = [oldCells, newCells].every(([row]) => row?.every((cell) => cell.matches('th')));
  const columns = tableLines(
    pairColumns(textsOf(oldCells), textsOf(newCells), headed, marking.effort),
    [oldCells[0]?.length ?? 0, newCells[0]?.length ?? 0],
    marking,
  );
  const shared = columns.filter(({ old, only }) => old !== undefined && only !== 'old');

  // A column's new alignment is labelled once, in the first cell that has it.
  const realigned = new Set<string>();
  function diffKept(original: Element, current: Element, column: TableLine): void {
    const old = copyOf(original);
    const align = current.getAttribute('align');
    const change = JSON.stringify([column.current, old.getAttribute('align'), align]);
    if (!realigned.has(change)) realigned.add(change);
    else if (align === null) old.removeAttribute('align');
    else old.setAttribute('align', align);
    diffCell(old, current, marking);
  }

  function cellAt(row: TableLine, column: TableLine, old?: Element, current?: Element): Element {
    const isOn = (side: Side): boolean => [row, column].every(({ only = side }) => only === side);
    const side = isOn('new') ? 'new' : 'old';
    const cell = side === 'new' ? current : isOn('old') && old && copyOf(old);
    if (!cell) return create(after, 'td', 'diff-gap');
    if (!old || !current) markBlock(cell, side === 'new' ? 'added' : 'removed');
    else if (side === 'new') diffKept(old, current, column);
    if (column.move) markAsEndOfMove(cell, side);
    return cell;
  }

  function rowAt(row: TableLine, old: Element[] = [], current: Element[] = []): Element {
    const cells = columns.map((column) =>
      cellAt(row, column, old[column.old ?? -1], current[column.current ?? -1]),
    );
    const element = create(after, 'tr', '', ...cells);
    if (row.only && row.move) {
      markAsEndOfMove(element, row.only);
      const first = cells.find((cell) => !cell.matches('.diff-gap'));
      first?.prepend(moveLabel(after, row.only, row.move, marking.labels));
    } else if (row.only) {
      element.className = `diff-part-${row.only === 'old' ? 'removed' : 'added'}`;
    }
    return element;
  }

  const marked = groups.flatMap((name) => {
    const [oldRows, newRows] = [rowsIn(groupOf(before, name)), rowsIn(groupOf(after, name))];
    const sharedCells = (rows: Element[][], side: 'old' | 'current'): Grid =>
      textsOf(rows.map((cells) => shared.map((column) => cells[column[side] ?? -1])));
    const pairs = pairRows(
      sharedCells(oldRows, 'old'),
      sharedCells(newRows, 'current'),
      marking.effort,
    );
    const group = create(after, name, '');
    for (const row of tableLines(pairs, [oldRows.length, newRows.length], marking)) {
      group.append(rowAt(row, oldRows[row.old ?? -1], newRows[row.current ?? -1]));
    }
    return group.hasChildNodes() ? [group] : [];
  });
  after.replaceChildren(...marked);

  const rows = rowsIn(...marked);
  columns.forEach(({ only, move }, index) => {
    const top = rows.map((cells) => cells[index]).find((cell) => !cell?.matches('.diff-gap'));
    if (only && move) top?.prepend(moveLabel(after, only, move, marking.labels));
  });
}
