import { z } from 'zod';
import { foldKey } from '../spelling.ts';
import { list, mapping } from './collections.ts';
import { act } from './document.ts';
import { count, flag, markdown, name, text } from './values.ts';

const reply = mapping(
  {
    id: name.optional().describe('Unique in the site. Default: from its post and position.'),
    ...act,
    body: markdown.optional().describe('Inline Markdown, unless it is a block.'),
    block: flag
      .optional()
      .describe('Allows lists and code blocks. Default: only in the github dialect.'),
    upvotes: count.optional().describe('How many found it useful.'),
  },
  { verbatim: ['body'] },
);

const thread = mapping({
  title: text.optional().describe('What the thread is about.'),
  replies: list(reply).optional().describe('The comments, oldest first.'),
});

/** A comment that stands where a thread should is a thread of its own. */
function asThread(input: unknown): unknown {
  const keys = input instanceof Map ? [...input.keys()].map((key) => foldKey(String(key))) : [];
  return keys.includes('body') && !keys.includes('replies') ? new Map([['replies', input]]) : input;
}

export const commentThreads = list(z.preprocess(asThread, thread));
