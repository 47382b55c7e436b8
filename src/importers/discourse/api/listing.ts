import { z } from 'zod';
import { date, flag, id, optional, post, topicFacts, words } from './topic.ts';

const category = z.object({
  id,
  name: words,
  slug: words,
  description_text: words,
  parent_category_id: optional(id),
  read_restricted: flag,
  topic_count: optional(z.int()),
});

export type Category = Partial<z.output<typeof category>> & { readonly id: number };

/** `/site.json` */
export const site = z.object({ categories: z.array(category).optional() });

/** `/c/<id>/show.json` */
export const oneCategory = z.object({ category }).transform((reply) => [reply.category]);

/** `/categories.json`, with the subcategories beside their parents. */
export const categoryList = z
  .object({
    category_list: z.object({
      categories: z.array(category.extend({ subcategory_list: z.array(category).catch([]) })),
    }),
  })
  .transform(({ category_list }) =>
    category_list.categories.flatMap(({ subcategory_list, ...parent }) => [
      parent,
      ...subcategory_list,
    ]),
  );

/** `/about.json` */
export const about = z
  .object({ about: z.object({ title: words, description: words, locale: words }) })
  .transform((reply) => reply.about);

export type About = Partial<z.output<typeof about>>;

/** All of this goes into a topic's stamp. Counts that any visit changes are left out. */
const listedTopic = topicFacts.extend({
  bumped_at: date,
  last_posted_at: date,
  posts_count: optional(z.int()),
  highest_post_number: optional(z.int()),
  like_count: optional(z.int()),
  has_accepted_answer: flag,
});

export type ListedTopic = z.output<typeof listedTopic>;

/** `/latest.json` and `/c/<slug>/<id>.json` */
export const topicList = z
  .object({
    topic_list: z.object({
      topics: z.array(listedTopic),
      more_topics_url: words,
      categories: z.array(category).catch([]),
    }),
  })
  .transform((reply) => reply.topic_list);

/** `/posts.json` */
export const latestPosts = z.object({ latest_posts: z.array(post) });
