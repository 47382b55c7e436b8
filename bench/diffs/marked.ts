import { diffLines, diffWordsWithSpace, type Change } from 'diff';
import { sourceDiff } from '../../src/history/source/source-diff.ts';
import type { Community } from '../../src/model/community.ts';

export type BodyEdit = [before: string, after: string];

export function bodyEdits({ posts }: Community): BodyEdit[] {
  return [...posts.values()].flatMap(({ revisions }) =>
    revisions.slice(1).map(({ body }, index): BodyEdit => [revisions[index]?.body ?? '', body]),
  );
}

function lengthOf(texts: readonly string[]): number {
  return texts.reduce((sum, text) => sum + text.length, 0);
}

function markedByPeer(changes: readonly Change[]): number {
  return lengthOf(
    changes.filter(({ added, removed }) => added || removed).map(({ value }) => value),
  );
}

function markedByResponsa([before, after]: BodyEdit, countMoves: boolean): number {
  return lengthOf(
    sourceDiff(before, after).rows.flatMap(({ spans, move }) =>
      spans.filter(({ kind }) => kind !== 'same' || (countMoves && move)).map(({ text }) => text),
    ),
  );
}

const measures = {
  // With a final line end, text added below the last line does not count against that line.
  lines: ([before, after]) => markedByPeer(diffLines(`${before}\n`, `${after}\n`)),
  words: ([before, after]) => markedByPeer(diffWordsWithSpace(before, after)),
  responsa: (edit) => markedByResponsa(edit, false),
  responsaWithMoves: (edit) => markedByResponsa(edit, true),
} satisfies Record<string, (edit: BodyEdit) => number>;

/** How many characters each kind of diff marks as removed or added, over all the edits. */
export function markedCharacters(
  edits: readonly BodyEdit[],
): Record<keyof typeof measures, number> {
  const total = (name: keyof typeof measures): number =>
    edits.reduce((sum, edit) => sum + measures[name](edit), 0);
  return {
    lines: total('lines'),
    words: total('words'),
    responsa: total('responsa'),
    responsaWithMoves: total('responsaWithMoves'),
  };
}
