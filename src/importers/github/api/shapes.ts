import { z } from 'zod';
import type { Connection } from './paging.ts';

// What is asked of GitHub, each selection beside the shape of its reply.

const actor = z.object({ login: z.string() }).nullable();
const time = z.iso.datetime({ offset: true });
const idOnly = z.object({ id: z.string() });

export const listedFields =
  'number updatedAt upvoteCount category { slug } comments { totalCount }';

/** What a listing says of a discussion. */
export const listed = z.object({
  number: z.int().positive(),
  updatedAt: time,
  upvoteCount: z.int(),
  category: z.object({ slug: z.string() }),
  comments: z.object({ totalCount: z.int() }),
});

const postFields = `id url body author { login } createdAt lastEditedAt editor { login } upvoteCount
  reactionGroups { content reactors { totalCount } }`;

const post = z.object({
  id: z.string(),
  url: z.url({ protocol: /^https?$/ }),
  body: z.string(),
  author: actor,
  createdAt: time,
  lastEditedAt: time.nullable(),
  editor: actor,
  upvoteCount: z.int(),
  reactionGroups: z
    .array(z.object({ content: z.string(), reactors: z.object({ totalCount: z.int() }) }))
    .nullable(),
});

export const commentFields = `${postFields} databaseId isAnswer isMinimized deletedAt`;

export const comment = post.extend({
  databaseId: z.int(),
  isAnswer: z.boolean(),
  isMinimized: z.boolean(),
  deletedAt: time.nullable(),
});

export const discussionFields = `${postFields} ${listedFields}
  title closed closedAt stateReason locked activeLockReason
  labels(first: 100) { nodes { name } }
  poll { question options(first: 100) { nodes { option totalVoteCount } } }`;

export const discussion = post.extend({
  ...listed.shape,
  title: z.string(),
  closed: z.boolean(),
  closedAt: time.nullable(),
  stateReason: z.string().nullable(),
  locked: z.boolean(),
  activeLockReason: z.string().nullable(),
  labels: z.object({ nodes: z.array(z.object({ name: z.string() })) }).nullable(),
  poll: z
    .object({
      question: z.string(),
      options: z
        .object({ nodes: z.array(z.object({ option: z.string(), totalVoteCount: z.int() })) })
        .nullable(),
    })
    .nullable(),
});

const edit = z.object({
  editedAt: time,
  deletedAt: time.nullable(),
  editor: actor,
  /** The whole body after the edit. */
  diff: z.string().nullable(),
});

export type Actor = z.output<typeof actor>;
export type Listed = z.output<typeof listed>;
export type Post = z.output<typeof post>;
export type Comment = z.output<typeof comment>;
export type Discussion = z.output<typeof discussion>;
export type Edit = z.output<typeof edit>;

export const comments: Connection<{ id: string }> = {
  on: 'Discussion',
  field: 'comments',
  selection: 'id',
  item: idOnly,
};

export const replies: Connection<{ id: string }> = {
  on: 'DiscussionComment',
  field: 'replies',
  selection: 'id',
  item: idOnly,
};

/** Newest first. Discussions and their comments are both of the type `Comment`. */
export const edits: Connection<Edit> = {
  on: 'Comment',
  field: 'userContentEdits',
  selection: 'editedAt deletedAt editor { login } diff',
  item: edit,
};
