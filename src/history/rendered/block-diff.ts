import type { DiffLabels } from '../markup/labels.ts';
import { alignedBy } from '../text/matches.ts';
import { markBlock, markMoved, withRemarks, type Marking } from './block-marks.ts';
import { pairBlocks } from './block-pairs.ts';
import { diffInline } from './inline-diff.ts';
import { replacedLinkRemarks } from './link-remarks.ts';
import { blocksIn, copyOf, create, isAtom, replaceContent } from './nodes.ts';
import { atomRemarks } from './remarks.ts';
import { fitsInto, holdsBlocks, signatureOf } from './signature.ts';
import { diffTable, isGrid } from './table-diff.ts';
import { compareTraits } from './trait-change.ts';

/** The `<code>` that fills a `<pre>` only names the language, which is a trait of the frame. */
function textHolder(block: Element): Element {
  const code = block.childNodes.length === 1 ? block.firstElementChild : null;
  return code?.matches('pre > code') ? code : block;
}

function diffBlock(before: Element, after: Element, marking: Marking): void {
  if (signatureOf(before) === signatureOf(after)) return;
  const markTraits = compareTraits(before, after, marking.labels);
  if (isGrid(before) && isGrid(after)) diffTable(before, after, marking, diffBlock);
  else if (holdsBlocks(before) || holdsBlocks(after)) diffChildren(before, after, marking);
  else diffInline(textHolder(before), textHolder(after), marking.labels);
  markTraits();
}

/** Returns what is to stand for `current`. Text that is compared with a box gets one that does not show. */
function diffPair(old: Element, current: Element, marking: Marking): Element {
  const boxed = (block: Element, other: Element): Element =>
    fitsInto(block, other) ? create(block, 'div', 'diff-unboxed', block) : block;
  const marked = boxed(current, old);
  diffBlock(boxed(old, current), marked, marking);
  return marked;
}

/** For blocks that gave way to others, what a look at the two would not tell. */
function remarksOn(removed: Element[], added: Element[], labels: DiffLabels): Element[] {
  const linksIn = (blocks: Element[]): Element[] =>
    blocks.flatMap((block) => [...block.querySelectorAll('a[href]')]);
  const atomsIn = (blocks: Element[]): Element[] =>
    blocks.flatMap((block) => (isAtom(block) ? block : [...block.querySelectorAll('img, video')]));
  return [
    ...replacedLinkRemarks(linksIn(removed), linksIn(added), labels),
    ...atomRemarks(atomsIn(removed), atomsIn(added), labels),
  ];
}

/** Marks in `after` how its blocks differ from those of `before`, whose nodes it takes. */
export function diffChildren(before: Element, after: Element, marking: Marking): void {
  const [oldBlocks, newBlocks] = [blocksIn(before), blocksIn(after)];
  const { inPlace, moved } = pairBlocks(oldBlocks, newBlocks, marking.effort);

  // What is to stand for each block that moved.
  const ends = new Map<Element, Element>();
  for (const [i, j] of moved) {
    const [old, current] = [oldBlocks[i], newBlocks[j]];
    if (!old || !current) continue;
    const move = ++marking.moves;
    const marked = diffPair(copyOf(old), current, marking);
    ends.set(old, markMoved(old, 'old', move, marking.labels));
    ends.set(current, markMoved(marked, 'new', move, marking.labels));
  }

  const children = alignedBy(inPlace, oldBlocks, newBlocks).flatMap((part) => {
    const [[old], [current]] = [part.before, part.after];
    if (part.paired && old && current) return [diffPair(old, current, marking)];
    const stayed = (block: Element): boolean => !ends.has(block);
    const remarks = remarksOn(
      part.before.filter(stayed),
      part.after.filter(stayed),
      marking.labels,
    );
    const marked = [
      ...part.before.map((block) => ends.get(block) ?? markBlock(block, 'removed')),
      ...part.after.map((block) => ends.get(block) ?? markBlock(block, 'added')),
    ];
    return remarks.length > 0 ? withRemarks(marked, remarks) : marked;
  });
  replaceContent(after, children);
}
