import { asJson } from '../cache/encodings.ts';
import type { ResultKind, Store } from '../cache/store.ts';
import type { NextOutput } from '../output/next-output.ts';
import type { RenderedSite } from '../rendering/render-site.ts';
import type { TextName } from '../rendering/stored-texts.ts';
import type { Includes, PlannedGroup } from './planned-group.ts';

type KnownGroup = readonly [name: string, key: string, texts: readonly TextName[], version: string];

const storedPlan: ResultKind<readonly KnownGroup[]> = { name: 'plan', encoding: asJson() };

interface Parts {
  readonly rendered: RenderedSite;
  readonly store: Store;
  readonly output: NextOutput;
}

/**
 * To work out a group's key takes most of the time that its data does. `basis` stands for all that
 * these groups show, but for posts' texts. While it is as it was, only those are planned whose
 * texts have changed, or which the last output lacks.
 */
export async function* unlessKnown(
  basis: string,
  plan: (includes?: Includes) => AsyncIterable<PlannedGroup>,
  { rendered, store, output }: Parts,
): AsyncGenerator<PlannedGroup> {
  const { known, keep } = store.result(storedPlan, '', basis);
  const groups: KnownGroup[] = [];
  const wanted = new Set<string>();
  for (const group of known ?? []) {
    const [name, key, texts, version] = group;
    if (output.has(name, key) && rendered.site.texts.versionOf(texts) === version) {
      output.claim(name, key);
      groups.push(group);
    } else wanted.add(name);
  }
  if (known && wanted.size === 0) return;

  for await (const group of plan(known && ((name) => wanted.has(name)))) {
    const { name, key, texts = [] } = group;
    groups.push([name, key, texts, rendered.site.texts.versionOf(texts)]);
    yield group;
  }
  keep(groups);
}
