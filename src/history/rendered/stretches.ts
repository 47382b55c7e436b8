import type { Line } from '../text/lines.ts';
import { spansOfRows } from '../source/rows.ts';
import { diffOf } from '../source/source-diff.ts';
import { spansBetween } from '../text/word-diff.ts';
import { atomSignature } from './atoms.ts';
import { LeafReader, type Leaf } from './leaves.ts';

/** A stretch that both sides have, or all that was removed and added between two such. */
export type Stretch =
  | { readonly old: Leaf; readonly current: Leaf }
  | { readonly removed: Leaf[]; readonly added: Leaf[] };

const privateUse = 0xf0000;

/** Gives equal atoms one private-use character that no text has, so that all is compared as text. */
function withAtomsAsText(sides: readonly (readonly Leaf[])[]): Leaf[][] {
  const taken = new Set(sides.flat().flatMap(({ text }) => text.match(/\p{Co}/gu) ?? []));
  const characters = new Map<string, string>();
  let next = privateUse;
  function characterFor(atom: Element): string {
    const signature = atomSignature(atom);
    while (taken.has(String.fromCodePoint(next))) next++;
    const character = characters.get(signature) ?? String.fromCodePoint(next++);
    characters.set(signature, character);
    return character;
  }
  return sides.map((leaves) =>
    leaves.map((leaf) => (leaf.atom ? { ...leaf, text: characterFor(leaf.atom) } : leaf)),
  );
}

function linesFrom(leaves: readonly Leaf[], code: boolean): Line[] {
  const whole = leaves.map((leaf) => leaf.text).join('');
  return whole.split('\n').map((text) => ({ text, code }));
}

/** The diff of the leaves of two blocks: prose by word, and code by line before by token. */
export function stretchesOf(
  before: readonly Leaf[],
  after: readonly Leaf[],
  code: boolean,
): Stretch[] {
  const [oldLeaves = [], newLeaves = []] = withAtomsAsText([before, after]);
  const lines = [linesFrom(oldLeaves, code), linesFrom(newLeaves, code)] as const;
  const readers = { removed: new LeafReader(oldLeaves), added: new LeafReader(newLeaves) };
  const stretches: Stretch[] = [];
  for (const { kind, text } of code ? spansOfRows(diffOf(...lines).rows) : spansBetween(...lines)) {
    if (kind === 'same') {
      for (const leaf of readers.added.read(text.length)) {
        for (const old of readers.removed.read(leaf.text.length)) {
          stretches.push({ old, current: { ...leaf, text: old.text } });
        }
      }
      continue;
    }
    let change = stretches.at(-1);
    if (!change || 'old' in change) stretches.push((change = { removed: [], added: [] }));
    for (const leaf of readers[kind].read(text.length)) change[kind].push(leaf);
  }
  return stretches;
}
