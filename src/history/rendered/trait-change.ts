import type { DiffLabels } from '../markup/labels.ts';
import { contentOf, create, isBlock } from './nodes.ts';
import { traitsOf, type Trait, type TraitName } from './traits.ts';

export interface TraitChange {
  readonly lost: readonly Trait[];
  readonly gained: readonly Trait[];
}

// A look at the element does not tell these, so the label says what they are now.
const hardToSee = new Set<TraitName>(['html', 'title', 'language', 'noLanguage', 'live', 'left']);

function without(traits: readonly Trait[], others: readonly Trait[]): Trait[] {
  const left = [...traits];
  for (const { name, value } of others) {
    const index = left.findIndex((trait) => trait.name === name && trait.value === value);
    if (index >= 0) left.splice(index, 1);
  }
  return left;
}

export function traitChange(before: readonly Trait[], after: readonly Trait[]): TraitChange | null {
  const [lost, gained] = [without(before, after), without(after, before)];
  return lost.length + gained.length > 0 ? { lost, gained } : null;
}

/** Marks an element as changed in itself, and returns its label for the caller to place in it. */
export function markChanged(element: Element, change: TraitChange, labels: DiffLabels): Element {
  const { lost, gained } = change;
  const names = new Set([...lost, ...gained].map(({ name }) => name));
  element.setAttribute('data-change', [...names].join(' '));
  const list = (traits: readonly Trait[]): string =>
    traits.map((trait) => labels.trait(trait)).join(', ');
  const was = labels.was(list(lost.length > 0 ? lost : [{ name: 'plain', value: '' }]));
  const saysNow = gained.some(({ name }) => hardToSee.has(name));
  return create(
    element,
    'small',
    'diff-was',
    saysNow ? `${was}; ${labels.now(list(gained))}` : was,
  );
}

/** A label ends its block's first line of text, or stands above the blocks in a box. */
function placeLabel(label: Element, block: Element): void {
  const content = contentOf(block);
  const first = content.find((node) => isBlock(node) && !node.matches('del, .diff-part-removed'));
  if (!content.some(isBlock)) block.append(label);
  else if (first && isBlock(first) && first.matches('li, li > p, thead, tbody, tr, tr > *, dt')) {
    placeLabel(label, first);
  } else content[0]?.before(label);
}

/** Notes how two blocks differ in themselves. The function returned marks that, once `after` is filled. */
export function compareTraits(before: Element, after: Element, labels: DiffLabels): () => void {
  const change = traitChange(traitsOf(before), traitsOf(after));
  return () => {
    if (change) placeLabel(markChanged(after, change, labels), after);
  };
}
