import type { z } from 'zod';
import { list, mapping, withShortForm } from './collections.ts';
import { commentThreads } from './comments.ts';
import { act, answerOrder, documentKeys, language, matterSchemas, tagList } from './document.ts';
import { closure, event, lock } from './moderation.ts';
import { poll } from './poll.ts';
import { source } from './source.ts';
import { count, flag, markdown, name, oneOf, text } from './values.ts';

const votes = withShortForm(
  mapping({
    up: count.optional().describe('Upvotes.'),
    down: count.optional().describe('Downvotes.'),
  }),
  { type: 'integer' },
  (typed) => new Map([/^[-−]\d/.test(typed) ? ['down', typed.slice(1)] : ['up', typed]]),
);

const reaction = withShortForm(
  mapping({
    type: name.describe('works-for-me, outdated, dangerous, a reaction of site.yaml, or an emoji.'),
    count: count.optional().describe('How many readers gave it, in place of an item for each.'),
    ...act,
    comment: markdown.optional().describe('Why, in inline Markdown.'),
  }),
  { type: 'string' },
  (typed) => new Map([['type', typed]]),
);

export const postMatter = matterSchemas({
  id: name
    .optional()
    .describe(
      "Default: the folder's or file's name; for an answer, the thread's id, a hyphen and its name.",
    ),
  type: oneOf('question', 'answer', 'article')
    .optional()
    .describe("Default: from the file's name."),
  title: text.optional().describe('Default: the first heading, else the name.'),
  tags: tagList.optional().describe('A list, or names with commas between them.'),
  category: name.optional().describe("The id or name of a category. Default: the site's first."),
  language: language.describe("Such as de or pt-BR. Default: the question's, else the site's."),
  ...documentKeys,
  votes: votes.optional().describe('Votes each way, or one number: 5 is five up, -2 is two down.'),
  license: text.optional().describe("Default: the category's, else the site's."),
  accepted: flag.optional().describe('Marks an answer as the accepted one.'),
  answerOrder: answerOrder.optional().describe("Of a question. Default: the category's."),
  pinned: flag.optional().describe('Keeps a thread at the top of its category.'),
  replyTo: name.optional().describe('The id of the post that an answer replies to.'),
  communityWiki: flag.optional().describe('Marks a post that belongs to no one author.'),
  comments: commentThreads.optional().describe('Comment threads.'),
  reactions: list(reaction).optional().describe('Reactions, one for each reader who gave one.'),
  poll: poll.optional().describe('The result of a poll.'),
  closed: closure.optional().describe('Closes the post: true, a reason, or the details.'),
  locked: lock.optional().describe('Locks the post: true, a note, or the details.'),
  source: source.optional().describe('Where an imported or translated post came from.'),
  events: list(event).optional().describe('What else happened to the post, for its history.'),
});

export type PostMatter = z.output<typeof postMatter.current>;
