import { z } from 'zod';

// Forums differ in version and plugins, so whatever is not vital may be absent or odd.
export const optional = <Value>(schema: z.ZodType<Value>): z.ZodType<Value | undefined> =>
  schema.optional().catch(undefined);

export const id = z.int().positive();
export const words = optional(
  z.string().transform((text) => text.toWellFormed().trim() || undefined),
);
export const flag = z.boolean().catch(false);
export const date = optional(
  z
    .string()
    .pipe(z.coerce.date())
    .transform((time) => time.toISOString()),
);

/** Newer forums give a tag as an object. */
export const tags = z
  .array(z.union([z.string(), z.object({ name: z.string() }).transform(({ name }) => name)]))
  .catch([]);

export const comment = z.object({
  id,
  username: words,
  created_at: date,
  raw: words,
  cooked: words,
  post_voting_vote_count: optional(z.int()),
});

export const postTypes = { regular: 1, moderator: 2, event: 3 } as const;

const like = 2;

const anyPost = z.object({
  id,
  post_number: id,
  post_type: z.int().default(postTypes.regular),
  topic_id: optional(id),
  username: words,
  created_at: date,
  updated_at: date,
  raw: optional(z.string()),
  cooked: z.string().catch(''),
  version: id.catch(1),
  can_view_edit_history: z.boolean().catch(true),
  reply_to_post_number: optional(id),
  action_code: words,
  accepted_answer: flag,
  wiki: flag,
  hidden: flag,
  user_deleted: flag,
  deleted_at: z.unknown().optional(),
  actions_summary: z.array(z.object({ id: z.int(), count: optional(z.int()) })).catch([]),
  post_voting_vote_count: optional(z.int()),
  comments: z.array(comment).catch(() => []),
  comments_count: optional(z.int()),
});

export type Post = z.output<typeof anyPost>;

/** A post that not everyone may read. Only its id gets past the schema, so its text cannot leak. */
export interface Withheld {
  readonly id: number;
}

export const post = anyPost.transform((found): Post | Withheld => {
  const isOrdinary = Object.values<number>(postTypes).includes(found.post_type);
  const isRemoved = found.hidden || found.user_deleted || Boolean(found.deleted_at);
  return isOrdinary && !isRemoved ? found : { id: found.id };
});

export function isShown(found: Post | Withheld): found is Post {
  return 'post_number' in found;
}

export function likesOf({ actions_summary }: Post): number {
  return actions_summary.find((action) => action.id === like)?.count ?? 0;
}

/** What both a listing and a topic's own reply say. */
export const topicFacts = z.object({
  id,
  title: words,
  category_id: z.int().nonnegative().catch(0),
  tags,
  archetype: words,
  visible: z.boolean().catch(true),
  closed: flag,
  archived: flag,
  pinned: flag,
  /** True where the key's user has put a pin aside for themselves. */
  unpinned: flag,
  deleted_at: z.unknown().optional(),
});

export const morePosts = z.object({ post_stream: z.object({ posts: z.array(post) }) });

export const topic = topicFacts.extend({
  slug: words,
  pinned_at: date,
  is_post_voting: flag,
  accepted_answer: optional(z.object({ post_number: id })),
  post_stream: z.object({ posts: z.array(post), stream: z.array(id).catch([]) }),
});

export type Topic = z.output<typeof topic>;

/** False for a private message, and for a topic that is deleted or unlisted. */
export function isListed(facts: z.output<typeof topicFacts>): boolean {
  return facts.archetype !== 'private_message' && facts.visible && !facts.deleted_at;
}

/** The ids of the posts that a topic has, and its reply does not hold. */
export function missingPosts({ post_stream: { posts, stream } }: Topic): number[] {
  const held = new Set(posts.map((each) => each.id));
  return stream.filter((postId) => !held.has(postId));
}
