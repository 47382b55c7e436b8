import { z } from 'zod';
import type { Call, GitHubApi } from './client.ts';

export interface Page<Item> {
  readonly pageInfo: { readonly hasNextPage: boolean; readonly endCursor: string | null };
  readonly nodes: readonly Item[];
}

/** A list that a post has, such as its replies. */
export interface Connection<Item> {
  /** The type that has it. */
  readonly on: string;
  readonly field: string;
  readonly selection: string;
  readonly item: z.ZodType<Item>;
}

export const pageInfo = 'pageInfo { hasNextPage endCursor }';

export function pageSchema<Item>(item: z.ZodType<Item>): z.ZodType<Page<Item>> {
  return z.object({
    pageInfo: z.object({ hasNextPage: z.boolean(), endCursor: z.string().nullable() }),
    nodes: z.array(item),
  });
}

/** Selects a page as `page`, in a query that has `$size`. */
export function pageOf({ field, selection }: Connection<unknown>, after = 'null'): string {
  return `page: ${field}(first: $size, after: ${after}) { ${pageInfo} nodes { ${selection} } }`;
}

/** All the items of a connection whose first page came with its post. */
export async function allOf<Item>(
  api: GitHubApi,
  connection: Connection<Item>,
  { id, page: first }: { readonly id: string; readonly page: Page<Item> | null },
): Promise<Item[]> {
  const schema = z.object({ node: z.object({ page: pageSchema(connection.item) }) });
  const query = `query More($id: ID!, $size: Int!, $after: String) {
    node(id: $id) { ... on ${connection.on} { ${pageOf(connection, '$after')} } }
  }`;
  const items = [...(first?.nodes ?? [])];
  for (let page = first; page?.pageInfo.hasNextPage; items.push(...page.nodes)) {
    const after: string | null = page.pageInfo.endCursor;
    page = (await api.ask(schema, (size) => ({ query, variables: { id, size, after } }))).node.page;
  }
  return items;
}

/** Asks for many things, a page of them at a time. Those that are gone are left out. */
export async function inBatches<Key, Item>(
  api: GitHubApi,
  keys: readonly Key[],
  schema: z.ZodType<readonly (Item | null)[]>,
  callFor: (keys: readonly Key[], size: number) => Call,
): Promise<Item[]> {
  const items: Item[] = [];
  for (let start = 0, end = 0; start < keys.length; start = end) {
    const batch = await api.ask(schema, (size) =>
      callFor(keys.slice(start, (end = start + size)), size),
    );
    items.push(...batch.filter((item) => item !== null));
  }
  return items;
}

/** Nodes by their ids. `selection` may hold one `pageOf`: a call then costs one point. */
export function nodesOf<Item>(
  api: GitHubApi,
  ids: readonly string[],
  selection: string,
  item: z.ZodType<Item>,
): Promise<Item[]> {
  const schema = z.object({ nodes: z.array(item.nullable()) }).transform(({ nodes }) => nodes);
  // GraphQL refuses a variable that is not used.
  const isPaged = selection.includes('$size');
  return inBatches(api, ids, schema, (batch, size) => ({
    query: `query Nodes($ids: [ID!]!${isPaged ? ', $size: Int!' : ''}) { nodes(ids: $ids) { ${selection} } }`,
    variables: isPaged ? { ids: batch, size } : { ids: batch },
  }));
}
