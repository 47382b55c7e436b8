import { editsAround } from '../text/edits.ts';
import type { Effort } from '../text/effort.ts';
import { pairAlike, uncrossed } from '../source/likeness.ts';
import type { Range } from '../text/lines.ts';
import { matchesOf, type Match } from '../text/matches.ts';
import { wordsOf } from '../text/tokens.ts';
import { byPlace, type Pairs } from './block-pairs.ts';

/** The text of each cell, row by row. */
export type Grid = readonly (readonly string[])[];

const leastShare = { inPlace: 0.3, moved: 0.5 };

/** Gives each distinct fact about a row or a column a word, so that they compare as texts do. */
function describer(): (facts: readonly (readonly unknown[])[]) => string {
  const words = new Map<string, number>();
  const wordFor = (key: string): number => words.get(key) ?? words.set(key, words.size).size - 1;
  return (facts) => facts.map((fact) => wordFor(JSON.stringify(fact))).join(' ');
}

/** Adds to the `certain` pairs those that are alike, and then those that only share a place. */
function complete(
  certain: readonly Match[],
  before: readonly string[],
  after: readonly string[],
  effort: Effort,
): Pairs {
  const unpaired = (pairs: readonly Match[], side: 0 | 1): ((range: Range) => number[]) => {
    const paired = new Set(pairs.map((pair) => pair[side]));
    return ({ start, end }) =>
      Array.from({ length: end - start }, (_, step) => start + step).filter(
        (at) => !paired.has(at),
      );
  };
  const left = unpaired(certain, 0)({ start: 0, end: before.length });
  const right = unpaired(certain, 1)({ start: 0, end: after.length });
  const alike = pairAlike(
    left.map((i) => before[i] ?? ''),
    right.map((j) => after[j] ?? ''),
    leastShare.inPlace,
    effort,
  )
    .filter(({ match: [i] }) => before[left[i] ?? 0] !== '')
    .map(({ match: [i, j], share }) => ({ match: [left[i] ?? 0, right[j] ?? 0] as const, share }));
  const all = [...certain.map((match) => ({ match, share: 1 })), ...alike].sort((a, b) =>
    byPlace(a.match, b.match),
  );
  const stayed = new Set(uncrossed(all));
  const inPlace = [...stayed].map(({ match }) => match);
  const moved = all
    .filter((pair) => !stayed.has(pair) && pair.share >= leastShare.moved)
    .map(({ match }) => match);

  const [oldIn, newIn] = [unpaired(moved, 0), unpaired(moved, 1)];
  const replaced = editsAround(inPlace, [before.length, after.length]).flatMap((edit) => {
    const [old, current] = [oldIn(edit.before), newIn(edit.after)];
    return old.length === current.length ? old.map((i, at): Match => [i, current[at] ?? 0]) : [];
  });
  return { inPlace: [...inPlace, ...replaced].sort(byPlace), moved };
}

/** A column is known by its heading, and else by its cells. One cell alone proves nothing. */
export function pairColumns(before: Grid, after: Grid, headed: boolean, effort: Effort): Pairs {
  const describe = describer();
  const columnsOf = (grid: Grid): string[] =>
    (grid[0] ?? []).map((_, column) => {
      const cells = grid.map((row) => row[column] ?? '');
      if (cells.length === 1 && !headed) return '';
      const heading = headed ? wordsOf(cells[0] ?? '').map((word) => ['heading', word]) : [];
      const places = before.length === after.length ? cells.map((cell, row) => [cell, row]) : [];
      return describe([...heading, ...cells.map((cell) => [cell]), ...places]);
    });

  const [oldNames = [], newNames = []] = headed ? [before[0], after[0]] : [];
  const isOnce = (names: readonly string[], name: string): boolean =>
    name !== '' && names.filter((other) => other === name).length === 1;
  const named = oldNames.flatMap((name, i): Match[] =>
    isOnce(oldNames, name) && isOnce(newNames, name) ? [[i, newNames.indexOf(name)]] : [],
  );
  return complete(named, columnsOf(before), columnsOf(after), effort);
}

/** Both grids hold only the columns that they share, in one order. A row's first cell counts double. */
export function pairRows(before: Grid, after: Grid, effort: Effort): Pairs {
  const describe = describer();
  const rowsOf = (grid: Grid): string[] =>
    grid.map((row) =>
      describe([
        ['first', row[0]],
        ['name', row[0]],
        ...row.flatMap((cell, column) => [
          [column, cell],
          ...wordsOf(cell).map((word) => [column, word]),
        ]),
      ]),
    );
  const [oldRows, newRows] = [rowsOf(before), rowsOf(after)];
  return complete(matchesOf(oldRows, newRows, effort) ?? [], oldRows, newRows, effort);
}
