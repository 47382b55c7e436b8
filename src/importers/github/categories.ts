import { foldKey } from '../../loader/spelling.ts';
import { UsageError } from '../../model/usage-error.ts';
import type { Category, Repository } from './api/repository.ts';
import type { Listing } from './listing.ts';

/** The categories that `names` mean, by name or slug. None means all. */
export function takenCategories(repository: Repository, names: readonly string[]): Category[] {
  const all = repository.discussionCategories.nodes;
  const named = names.map((typed) => {
    const found = all.find(({ slug, name }) => [slug, name].map(foldKey).includes(foldKey(typed)));
    if (found) return found;
    const slugs = all.map(({ slug }) => slug).join(', ');
    throw new UsageError(`The repository has no category "${typed}". It has: ${slugs}.`);
  });
  return names.length === 0 ? all : all.filter((category) => named.includes(category));
}

/** The first category is the front page, so the largest comes first. */
export function largestFirst(categories: readonly Category[], { discussions }: Listing): string[] {
  const groups = Map.groupBy(discussions.values(), ({ category }) => category.slug);
  const sizeOf = ({ slug }: Category): number => groups.get(slug)?.length ?? 0;
  return categories
    .toSorted((a, b) => sizeOf(b) - sizeOf(a) || Number(b.isAnswerable) - Number(a.isAnswerable))
    .map(({ slug }) => slug);
}
