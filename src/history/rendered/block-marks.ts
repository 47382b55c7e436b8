import type { Effort } from '../text/effort.ts';
import type { DiffLabels } from '../markup/labels.ts';
import { markTags } from '../markup/spans-html.ts';
import { oddCharacters } from '../text/odd-characters.ts';
import type { Side } from '../text/spans.ts';
import { create } from './nodes.ts';

/** What one rendered diff shares among its blocks. */
export interface Marking {
  readonly labels: DiffLabels;
  readonly effort: Effort;
  /** How many moves have been given a number. */
  moves: number;
}

// A list or a table allows no `<del>` or `<ins>` around its parts, only within them.
const rowsAndGroups = 'tr, thead, tbody, tfoot';
const itemsAndCells = 'li, dt, dd, td, th, caption, summary, figcaption';

/** Marks a whole block, and returns what is to stand in its place. */
export function markBlock(block: Element, kind: 'removed' | 'added'): Element {
  if (block.matches(rowsAndGroups)) {
    for (const part of block.children) markBlock(part, kind);
    block.classList.add(`diff-part-${kind}`);
    return block;
  }
  const mark = create(block, markTags[kind], 'diff-block');
  const odd = oddCharacters(block.textContent, '');
  if (odd) mark.setAttribute('data-characters', odd);
  if (block.matches(itemsAndCells)) {
    mark.append(...block.childNodes);
    block.append(mark);
    block.classList.add(`diff-part-${kind}`);
    return block;
  }
  block.replaceWith(mark);
  mark.append(block);
  return mark;
}

/** The label at one end of a move, which leads to the other. */
export function moveLabel(beside: Element, side: Side, move: number, labels: DiffLabels): Element {
  const text = side === 'old' ? labels.movedAway(move) : labels.movedHere(move);
  const button = create(beside, 'button', '', text);
  button.setAttribute('type', 'button');
  button.dataset.move = String(move);
  button.dataset.change = 'moved';
  return button;
}

export function markAsEndOfMove(element: Element, side: Side): void {
  element.classList.add('diff-block-moved');
  element.setAttribute('data-side', side);
}

/** Labels one end of a move, and returns what is to stand in the block's place. */
export function markMoved(block: Element, side: Side, move: number, labels: DiffLabels): Element {
  let holder = block;
  if (!block.matches(`${rowsAndGroups}, ${itemsAndCells}`)) {
    holder = create(block, 'div', '');
    block.replaceWith(holder);
    holder.append(block);
  }
  markAsEndOfMove(holder, side);
  const label = moveLabel(block, side, move, labels);
  (block.matches(rowsAndGroups) ? block.querySelector('td, th') : holder)?.prepend(label);
  return holder;
}

/** Puts remarks after some marked blocks: within the last, where nothing else may stand beside it. */
export function withRemarks(blocks: readonly Element[], remarks: readonly Element[]): Element[] {
  let last = blocks.at(-1) ?? null;
  while (last?.matches(rowsAndGroups)) last = last.lastElementChild;
  if (!last) return [...blocks];
  const holder = create(last, 'div', 'diff-remarks', ...remarks);
  if (!last.matches(itemsAndCells)) return [...blocks, holder];
  last.append(holder);
  return [...blocks];
}
