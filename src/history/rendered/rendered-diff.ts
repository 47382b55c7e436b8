import { Effort } from '../text/effort.ts';
import type { DiffLabels } from '../markup/labels.ts';
import { diffChildren } from './block-diff.ts';
import { create } from './nodes.ts';
import { workingCopy } from './working-copy.ts';

const marks = 'del, ins, [data-change]';
const leastFoldedCharacters = 300;

function isMarked(block: Element | undefined): boolean {
  return block !== undefined && (block.matches(marks) || block.querySelector(marks) !== null);
}

/** Folds the blocks that are neither changed nor next to a change. */
function foldUnchanged(body: Element, labels: DiffLabels): void {
  const blocks = [...body.children];
  const marked = blocks.map(isMarked);
  const runs: Element[][] = [[]];
  blocks.forEach((block, index) => {
    if (marked[index - 1] || marked[index] || marked[index + 1]) runs.push([]);
    else runs.at(-1)?.push(block);
  });
  for (const run of runs) {
    const characters = run.reduce((sum, { textContent }) => sum + textContent.length, 0);
    if (characters < leastFoldedCharacters) continue;
    const summary = create(body, 'summary', '', labels.unchangedBlocks(run.length));
    const fold = create(body, 'details', 'diff-fold', summary);
    run[0]?.before(fold);
    for (const block of run) fold.append(block);
  }
}

/**
 * A copy of the formatted body `after`, with what changed since `before` marked in it; `null` if a
 * reader would see no change. It needs no globals, so it works on any DOM.
 */
export function renderedDiff(before: Element, after: Element, labels: DiffLabels): Element | null {
  const [old, current] = [workingCopy(before), workingCopy(after)];
  const effort = new Effort(old.textContent.length + current.textContent.length);
  diffChildren(old, current, { labels, effort, moves: 0 });
  if (!current.querySelector(marks)) return null;
  for (const details of current.querySelectorAll('details')) {
    if (isMarked(details) || details.closest('del, ins, [data-side]')) {
      details.setAttribute('open', '');
    }
  }
  foldUnchanged(current, labels);
  return current;
}
