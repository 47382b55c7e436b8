import type { ThreadSource } from '../../loader/documents/thread-source.ts';
import type { Checkout } from '../../loader/git/checkout.ts';
import { readTrails, type Trail } from '../../loader/git/trails.ts';
import { asClone, hashOf } from '../cache/encodings.ts';
import type { ResultKind, Store } from '../cache/store.ts';

/** By a file's path from the site's folder, in NFC. */
export type Trails = ReadonlyMap<string, Trail>;

export interface CheckoutTrails {
  readonly checkout: Checkout;
  readonly trails: Trails;
}

const storedTrails: ResultKind<Trails> = { name: 'trails', encoding: asClone() };

/** By root. Git's log is read again only after a commit. */
export async function readSiteTrails(
  checkouts: readonly Checkout[],
  store: Store,
): Promise<Map<string, CheckoutTrails>> {
  const byRoot = new Map<string, CheckoutTrails>();
  for (const checkout of checkouts) {
    const basis = hashOf({ ...checkout, folder: null });
    const { known, keep } = store.result(storedTrails, checkout.root, basis);
    const trails = known ?? keep(await readTrails(checkout));
    if (trails.size > 0) byRoot.set(checkout.root, { checkout, trails });
  }
  store.table(storedTrails).keepOnly(new Set(checkouts.map(({ root }) => root)));
  return byRoot;
}

/** Gives each source the trails of the files that lie in it. */
export function trailsBySource(
  sources: readonly ThreadSource[],
  trails: Trails,
): Map<ThreadSource, Map<string, Trail>> {
  const owners = new Map(
    sources.flatMap((source) =>
      source.entries.map(({ path }) => [path.normalize('NFC'), source] as const),
    ),
  );
  const bySource = new Map<ThreadSource, Map<string, Trail>>();
  for (const [path, trail] of trails) {
    let owner: ThreadSource | undefined;
    for (let end = path.length; !owner && end > 0; end = path.lastIndexOf('/', end - 1)) {
      owner = owners.get(path.slice(0, end));
    }
    if (owner) {
      bySource.set(owner, (bySource.get(owner) ?? new Map<string, Trail>()).set(path, trail));
    }
  }
  return bySource;
}

/** Stays the same while commits touch other files only: of their ages, just the order counts. */
export function hashOfTrails(trails: Trails, sources: readonly ThreadSource[]): string {
  const changes = [...trails.values()].flatMap(({ fileChanges }) => fileChanges);
  const ages = [...new Set(changes.map(({ age }) => age))].sort((a, b) => a - b);
  const ranks = new Map(ages.map((age, rank) => [age, rank]));
  const paths = [...new Set(changes.map(({ path }) => path))];
  return hashOf([
    Array.from(trails, ([path, { blob, fileChanges }]) => [
      path,
      blob,
      fileChanges.map((change) => ({ ...change, age: ranks.get(change.age) })),
    ]),
    sources.map(({ isWithheldAt }) => isWithheldAt && paths.filter(isWithheldAt)),
  ]);
}
