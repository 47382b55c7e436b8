import { type DocumentNode, Kind, valueFromASTUntyped } from 'graphql';

/**
 * What a call costs by GitHub's published rule: the requests that its connections could need, by 100.
 * Where the rule is silent this takes the dearer reading, and charges for a bare `totalCount` too.
 */
export function costOf({ definitions }: DocumentNode, variables) {
  let [requests, nodes] = [0, 0];
  function walk({ selectionSet }, parents: number) {
    for (const each of selectionSet?.selections ?? []) {
      if (each.kind === Kind.FRAGMENT_SPREAD) {
        walk(
          definitions.find(({ name }) => name?.value === each.name.value),
          parents,
        );
        continue;
      }
      const { first, ids } = Object.fromEntries(
        (each.arguments ?? []).map(({ name, value }) => [
          name.value,
          valueFromASTUntyped(value, variables),
        ]),
      );
      const counts = each.selectionSet?.selections.some(({ name }) => name?.value === 'totalCount');
      if (first || counts) requests += parents;
      if (first) nodes += parents * first;
      walk(each, parents * (first ?? ids?.length ?? 1));
    }
  }
  walk(definitions[0], 1);
  return { points: Math.max(Math.round(requests / 100), 1), nodes };
}
