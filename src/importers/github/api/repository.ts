import { z } from 'zod';
import { SourceFailure } from '../../source-failure.ts';
import type { GitHubApi } from './client.ts';
import { pageInfo, pageSchema } from './paging.ts';
import { listed, listedFields } from './shapes.ts';

const query = `query Repository($owner: String!, $name: String!, $size: Int!, $after: String) {
  repository(owner: $owner, name: $name) {
    name url description isPrivate hasDiscussionsEnabled
    discussionCategories(first: 100) { nodes { slug name description isAnswerable } }
    pinnedDiscussions(first: 100) { nodes { discussion { number } } }
    discussions(first: $size, after: $after, orderBy: { field: UPDATED_AT, direction: DESC }) {
      totalCount ${pageInfo} nodes { ${listedFields} }
    }
  }
}`;

const category = z.object({
  slug: z.string(),
  name: z.string(),
  description: z.string().nullable(),
  isAnswerable: z.boolean(),
});

const repository = z.object({
  name: z.string(),
  url: z.url({ protocol: /^https?$/ }),
  description: z.string().nullable(),
  isPrivate: z.boolean(),
  hasDiscussionsEnabled: z.boolean(),
  discussionCategories: z.object({ nodes: z.array(category) }),
  pinnedDiscussions: z.object({
    nodes: z.array(z.object({ discussion: z.object({ number: z.int() }) })),
  }),
  discussions: pageSchema(listed).and(z.object({ totalCount: z.int() })),
});

export type Category = z.output<typeof category>;
export type Repository = z.output<typeof repository>;

/** The repository with one page of its discussions, the last changed first. It costs one point. */
export async function repositoryPage(api: GitHubApi, after: string | null): Promise<Repository> {
  const { owner, name } = api.address;
  const reply = await api.ask(z.object({ repository }), (size) => ({
    query,
    variables: { owner, name, size, after },
  }));
  if (reply.repository.hasDiscussionsEnabled) return reply.repository;
  throw new SourceFailure(
    `${owner}/${name} has Discussions switched off. Switch them on in the repository's settings, under Features.`,
  );
}
