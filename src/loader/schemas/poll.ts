import type { z } from 'zod';
import type { Poll } from '../../model/poll.ts';
import { list, mapping } from './collections.ts';
import { count, text } from './values.ts';

const option = mapping(
  {
    text: text.optional().describe('What it says.'),
    votes: count.optional().describe('How many chose it.'),
  },
  { verbatim: ['text'] },
).transform(({ text = '', votes = 0 }) => ({ text, votes }));

export const poll: z.ZodType<Poll> = mapping(
  {
    question: text.optional().describe('What was asked.'),
    options: list(option).optional().describe('What there was to choose from.'),
  },
  { verbatim: ['question'] },
).transform(({ question = null, options = [] }) => ({ question, options }));
