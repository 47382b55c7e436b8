import { z } from 'zod';
import type { GitHubApi } from './client.ts';
import {
  allOf,
  type Connection,
  inBatches,
  nodesOf,
  type Page,
  pageOf,
  pageSchema,
} from './paging.ts';
import * as shapes from './shapes.ts';
import type { Comment, Discussion, Edit, Post } from './shapes.ts';

export interface Answer {
  readonly comment: Comment;
  readonly replies: readonly Comment[];
}

/** A discussion with all that belongs to it. */
export interface Thread {
  readonly discussion: Discussion;
  readonly answers: readonly Answer[];
  /** Newest first. */
  readonly editsOf: (post: Post) => readonly Edit[];
}

interface Paged<Item> {
  readonly id: string;
  readonly page: Page<Item> | null;
}

/** By number and not by id, so that one which was transferred to another repository is gone. */
function discussionsOf(
  api: GitHubApi,
  numbers: readonly number[],
): Promise<(Discussion & Paged<{ id: string }>)[]> {
  const { owner, name } = api.address;
  const item = shapes.discussion.extend({ page: pageSchema(shapes.comments.item) });
  const schema = z
    .object({ repository: z.record(z.string(), item.nullable()) })
    .transform(({ repository }) => Object.values(repository));
  return inBatches(api, numbers, schema, (batch, size) => ({
    query: `query Discussions($owner: String!, $name: String!, $size: Int!) {
      repository(owner: $owner, name: $name) {
        ${batch.map((number) => `d${number}: discussion(number: ${number}) { ...Whole }`).join('\n')}
      }
    }
    fragment Whole on Discussion { ${shapes.discussionFields} ${pageOf(shapes.comments)} }`,
    variables: { owner, name, size },
  }));
}

/** The whole of one connection of each post, by the post's id. */
async function listsOf<Item>(
  api: GitHubApi,
  connection: Connection<Item>,
  posts: readonly Paged<Item>[],
): Promise<Map<string, Item[]>> {
  const lists = new Map<string, Item[]>();
  for (const post of posts) lists.set(post.id, await allOf(api, connection, post));
  return lists;
}

async function editsOf(api: GitHubApi, posts: readonly Post[]): Promise<Map<string, Edit[]>> {
  const edited = posts.filter(({ lastEditedAt }) => lastEditedAt !== null).map(({ id }) => id);
  const item = z.object({ id: z.string(), page: pageSchema(shapes.edits.item).nullable() });
  const selection = `id ... on Comment { ${pageOf(shapes.edits)} }`;
  return listsOf(api, shapes.edits, await nodesOf(api, edited, selection, item));
}

type Children = ReadonlyMap<string, readonly { id: string }[]>;

const idsIn = (children: Children): string[] => [...children.values()].flat().map(({ id }) => id);

function childFinder(children: Children, found: readonly Comment[]): (parent: Post) => Comment[] {
  const byId = new Map(found.map((comment) => [comment.id, comment]));
  return (parent) => (children.get(parent.id) ?? []).flatMap(({ id }) => byId.get(id) ?? []);
}

/**
 * Fetches discussions one level at a time. GitHub charges for the lists that a query could need, so
 * nested levels would cost a point or more for each discussion, and these cost one for 100 posts.
 */
export async function threadsOf(api: GitHubApi, numbers: readonly number[]): Promise<Thread[]> {
  const discussions = await discussionsOf(api, numbers);
  const commentIds = await listsOf(api, shapes.comments, discussions);
  const comments = await nodesOf(
    api,
    idsIn(commentIds),
    `... on DiscussionComment { ${shapes.commentFields} ${pageOf(shapes.replies)} }`,
    shapes.comment.extend({ page: pageSchema(shapes.replies.item) }),
  );
  const replyIds = await listsOf(api, shapes.replies, comments);
  const replies = await nodesOf(
    api,
    idsIn(replyIds),
    `... on DiscussionComment { ${shapes.commentFields} }`,
    shapes.comment,
  );
  const edits = await editsOf(api, [...discussions, ...comments]);

  const commentsOn = childFinder(commentIds, comments);
  const repliesTo = childFinder(replyIds, replies);
  return discussions.map((discussion) => ({
    discussion,
    answers: commentsOn(discussion).map((comment) => ({ comment, replies: repliesTo(comment) })),
    editsOf: ({ id }) => edits.get(id) ?? [],
  }));
}
