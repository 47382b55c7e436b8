import { dictionary, mapping, withShortForm } from './collections.ts';
import { flag, markdown, text } from './values.ts';

const user = mapping(
  {
    name: text.optional().describe('The name that pages show. Default: the key.'),
    about: markdown.optional().describe("Markdown for the user's page."),
    sample: flag.optional().describe('Marks an account that is made up for a demo.'),
  },
  { verbatim: ['name'] },
);

export const usersSchema = dictionary(
  withShortForm(user, { type: ['string', 'null'] }, (typed) => new Map([['name', typed]])),
);
