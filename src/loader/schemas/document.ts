import type { z } from 'zod';
import { tagName } from '../spelling.ts';
import { webUrl } from './addresses.ts';
import { dictionary, list, mapping, withShortForm } from './collections.ts';
import { count, date, flag, name, oneOf, scalar, text, truthOf } from './values.ts';

export const act = {
  author: name.optional().describe('Who did it: a key of users.yaml, or any name.'),
  date: date.optional().describe('When.'),
};

export const dialect = oneOf('commonmark', 'stackexchange', 'discourse', 'github');

export const answerOrder = oneOf('score', 'time');

/** Checked when the document is built, since one that is not known is only a warning. */
export const language = text.optional();

export const tagList = withShortForm(list(text), { type: 'string' }, (typed) =>
  typed.split(/[,;]/),
).transform((names) => [...new Set(names.map(tagName))]);

const edit = mapping({
  ...act,
  summary: text.optional().describe('What changed, and why.'),
  rollbackTo: count.optional().describe('The number of the revision that this one restores.'),
  coAuthors: list(name).optional().describe('Who else made this revision.'),
  formatting: flag.optional().describe('Marks a revision that does not count as an edit.'),
});

// Some tools give a date here, so only a plain no counts.
const published = scalar({ type: ['boolean', 'string'] }, (typed) => truthOf(typed.trim()) ?? true);

/** The keys of every Markdown file that has a history. */
export const documentKeys = {
  author: name.optional().describe('A key of users.yaml, or any name. Default: from git.'),
  created: date.optional().describe('When it was written. No zone means UTC. Default: from git.'),
  edited: withShortForm(edit, { type: 'string' }, (typed) => new Map([['date', typed]]))
    .optional()
    .describe('Who made this revision, when and why; or only its date.'),
  draft: flag.optional().describe('Keeps it out of all output.'),
  published: published.optional().describe('If false, the same as draft.'),
  publish: published.optional().describe('If false, the same as draft.'),
  deleted: flag.optional().describe('Keeps it out of all output.'),
  hidden: flag.optional().describe('In a snapshot: lists the revision without its text.'),
  hideHistoryBefore: date.optional().describe('Lists older revisions without their text.'),
  dialect: dialect.optional().describe("How to read the Markdown. Default: the site's."),
  linkTitles: dictionary(text).optional().describe('Titles to show in place of bare URLs, by URL.'),
  linkTargets: dictionary(webUrl).optional().describe('Where each `upload://` address leads.'),
};

const revisionKeys = {
  title: text.optional(),
  tags: tagList.optional(),
  author: documentKeys.author,
  created: documentKeys.created,
  edited: documentKeys.edited,
  draft: documentKeys.draft,
  published: documentKeys.published,
  publish: documentKeys.publish,
  deleted: documentKeys.deleted,
  hidden: documentKeys.hidden,
};

/** Those that only some kinds of file have. */
const kindKeys = { excerpt: text.optional(), category: name.optional() };

export type DocumentMatter = z.output<z.ZodObject<typeof documentKeys>>;
export type RevisionMatter = z.output<z.ZodObject<typeof revisionKeys & typeof kindKeys>>;
export type Edit = z.output<typeof edit>;

/** The schemas of one kind of Markdown file. */
export interface MatterSchemas<Matter> {
  readonly current: z.ZodType<Matter>;
  /** An earlier copy of the file. Its votes and comments no longer count, so they are not read. */
  readonly earlier: z.ZodType<RevisionMatter>;
}

export function matterSchemas<Shape extends typeof documentKeys & Record<string, z.ZodType>>(
  shape: Shape,
): MatterSchemas<z.output<z.ZodObject<Shape>>> {
  const verbatim = ['id', 'title', 'name', 'tags'];
  const ownKeys = Object.entries(kindKeys).filter(([key]) => key in shape);
  const read = { ...revisionKeys, ...Object.fromEntries(ownKeys) };
  const ignored = Object.keys(shape).filter((key) => !(key in read));
  return {
    current: mapping(shape, { verbatim }),
    earlier: mapping(read, { verbatim, ignored }),
  };
}
