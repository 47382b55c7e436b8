import { isBlank } from '../text/lines.ts';
import type { DiffLabels } from '../markup/labels.ts';
import { visibleTraits } from './leaves.ts';
import { create } from './nodes.ts';
import type { Stretch } from './stretches.ts';
import { markChanged, traitChange } from './trait-change.ts';
import { keyOf } from './traits.ts';

/** What is to stand around kept text whose formatting changed, and at the end of it. */
export interface Restyling {
  readonly holder: Element;
  readonly label: Element;
}

/** For each stretch, its restyling. Neighbours that changed alike share one, unless `endsAt` parts them. */
export function restylingsOf(
  stretches: readonly Stretch[],
  block: Element,
  endsAt: (index: number) => boolean,
  labels: DiffLabels,
): (Restyling | null)[] {
  const changes = stretches.map((stretch) =>
    'old' in stretch
      ? traitChange(visibleTraits(stretch.old), visibleTraits(stretch.current))
      : null,
  );
  const keys = changes.map((change) => change && keyOf(change.lost) + keyOf(change.gained));
  const restylings: (Restyling | null)[] = [];
  stretches.forEach((stretch, index) => {
    const previous = endsAt(index - 1) ? null : restylings[index - 1];
    const isSpaceBetween =
      'old' in stretch && isBlank(stretch.old.text) && keys[index - 1] === keys[index + 1];
    if (previous && isSpaceBetween) keys[index] ??= keys[index - 1] ?? null;

    const change = changes[index];
    if (previous && keys[index] === keys[index - 1]) restylings.push(previous);
    else if (!change) restylings.push(null);
    else {
      const holder = create(block, 'span', 'diff-restyled');
      restylings.push({ holder, label: markChanged(holder, change, labels) });
    }
  });
  return restylings;
}
