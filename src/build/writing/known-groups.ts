import { asJson } from '../cache/encodings.ts';
import type { ResultKind, Store } from '../cache/store.ts';
import type { NextOutput } from '../output/next-output.ts';
import type { PlannedGroup } from './planned-group.ts';

const storedPlan: ResultKind<readonly (readonly [name: string, key: string])[]> = {
  name: 'plan',
  encoding: asJson(),
};

/**
 * To work out a group's key takes most of the time that its data does. So where `basis`, which
 * stands for all that these groups show, is as it was and the last output has them, none is planned.
 */
export async function* unlessKnown(
  basis: string,
  groups: AsyncIterable<PlannedGroup>,
  { store, output }: { readonly store: Store; readonly output: NextOutput },
): AsyncGenerator<PlannedGroup> {
  const { known, keep } = store.result(storedPlan, '', basis);
  if (known?.every(([name, key]) => output.has(name, key))) {
    for (const [name, key] of known) output.claim(name, key);
    return;
  }
  const planned: [string, string][] = [];
  for await (const group of groups) {
    planned.push([group.name, group.key]);
    yield group;
  }
  keep(planned);
}
