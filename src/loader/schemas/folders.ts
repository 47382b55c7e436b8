import type { z } from 'zod';
import { keyTargets } from '../notes/matter/keys.ts';
import { suggest } from '../report.ts';
import { foldKey } from '../spelling.ts';
import { dictionary, list, mapping, withShortForm } from './collections.ts';
import { name, scalar, text } from './values.ts';

const path = scalar({ type: 'string' }, (typed) => typed.trim().replaceAll('\\', '/'));

const ourKey = scalar(
  { type: 'string' },
  (typed, refuse) =>
    keyTargets.find((key) => foldKey(key) === foldKey(typed)) ??
    refuse(`is no key of a note. ${suggest(typed, keyTargets, 'Write theirs first, then ours.')}`),
);

const folder = withShortForm(
  mapping({
    path: path.describe("From the site's folder, and within it or its git repository."),
    category: name
      .optional()
      .describe('The category of its notes. Default: the first in categories, else articles.'),
    keys: dictionary(ourKey).optional().describe('Our name for a key, by the name that notes use.'),
    exclude: list(text).optional().describe('What is not published, as lines of a .gitignore.'),
  }),
  { type: 'string' },
  (typed) => new Map([['path', typed]]),
);

export const folders = list(folder);

export type FolderData = z.output<typeof folder>;
