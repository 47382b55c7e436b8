import { asJson } from '../cache/encodings.ts';
import type { Store, TableKind } from '../cache/store.ts';
import type { NextOutput } from '../output/next-output.ts';
import type { PlannedGroup } from './planned-group.ts';

interface Plan {
  readonly basis: string;
  readonly groups: readonly (readonly [name: string, key: string])[];
}

const storedPlan: TableKind<Plan> = { name: 'plan', encoding: asJson() };

/**
 * To work out a group's key takes most of the time that its data does. So where `basis`, which
 * stands for all that these groups show, is as it was and the last output has them, none is planned.
 */
export async function* unlessKnown(
  basis: string,
  groups: AsyncIterable<PlannedGroup>,
  { store, output }: { readonly store: Store; readonly output: NextOutput },
): AsyncGenerator<PlannedGroup> {
  const table = store.table(storedPlan);
  const last = table.get('');
  if (last?.basis === basis && last.groups.every(([name, key]) => output.has(name, key))) {
    for (const [name, key] of last.groups) output.claim(name, key);
    return;
  }
  const planned: [string, string][] = [];
  for await (const group of groups) {
    planned.push([group.name, group.key]);
    yield group;
  }
  table.set('', { basis, groups: planned });
}
