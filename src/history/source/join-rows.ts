import { isBlank } from '../text/lines.ts';
import type { Row } from './rows.ts';
import { append, type Span } from '../text/spans.ts';

function isBlankRow({ spans, move }: Row): boolean {
  return move === undefined && spans.every(({ text }) => isBlank(text));
}

/** Puts the removed rows of each replaced passage before its added rows. */
function removedFirst(rows: readonly Row[]): Row[] {
  const passages: Row[][] = [];
  let added: Row[] = [];
  for (const row of rows) {
    if (row.kind === 'added') added.push(row);
    else if (row.kind === 'removed') passages.push([row]);
    else {
      passages.push(added, [row]);
      added = [];
    }
  }
  return [...passages, added].flat();
}

/** Joins neighbouring rows of one kind. A moved paragraph takes the blank lines beside it along. */
export function joinRows(rows: readonly Row[]): Row[] {
  const groups: { leader: Row; members: Row[] }[] = [];
  for (const row of removedFirst(rows)) {
    const group = groups.at(-1);
    const leader = group?.leader;
    const fits =
      leader?.kind === row.kind &&
      row.kind !== 'edited' &&
      (leader.move === row.move || isBlankRow(row) || isBlankRow(leader));
    if (group && fits) {
      group.members.push(row);
      if (isBlankRow(group.leader)) group.leader = row;
    } else groups.push({ leader: row, members: [row] });
  }

  return groups.map(({ leader, members }) => {
    if (members.length === 1 || leader.kind === 'edited') return leader;
    const filler = leader.move === undefined ? leader.kind : 'same';
    const spans: Span[] = [];
    members.forEach((row, index) => {
      if (index > 0) append(spans, filler, '\n');
      for (const { kind, text, rewrap } of row.spans) {
        append(
          spans,
          row.move === undefined ? filler : kind,
          text,
          row.move === undefined ? undefined : rewrap,
        );
      }
    });
    return { ...leader, spans };
  });
}
