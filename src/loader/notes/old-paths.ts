import { posix } from 'node:path';
import { subjectOf } from '../../model/note.ts';
import { decodeSegment } from '../../model/redirects.ts';
import type { Folder } from './listing/folders.ts';
import { below } from './listing/repository.ts';
import type { NoteKeys } from './matter/note-keys.ts';
import { dateInPath } from './names.ts';

function tidy(address: string): string {
  const path = address.replace(/^https?:\/\/[^/]*|[?#].*/g, '').replace(/\/index\.html$/, '');
  return posix
    .normalize(`/${decodeSegment(path)}/`)
    .slice(1, -1)
    .normalize('NFC');
}

/** The address that the folder's tool gives a note which states none. */
function usualAddress(path: string, keys: NoteKeys, { setup }: Folder): string | undefined {
  const source = setup?.sources.find((each) => below(each, path) !== null);
  if (!setup || source === undefined) return undefined;
  const facts = {
    path: below(source, path) ?? '',
    source: below(setup.home, source) ?? '',
    slug: keys.text('slug'),
    id: keys.text('id'),
    day: dateInPath(keys.text('created')?.slice(0, 10) ?? '') ?? dateInPath(path),
    categories: keys.texts('category').flatMap((names) => names.split(' ')),
  };
  return setup.rules.addressOf?.(facts, setup.config);
}

/** Where a note was read before. To Obsidian an alias is a name, and to Hugo and Zola a path. */
export function oldPathsOf(path: string, keys: NoteKeys, folder: Folder): string[] {
  const { tool } = folder;
  const aliases = keys
    .texts('aliases')
    .filter((alias) => alias.startsWith('/') || (tool !== 'obsidian' && !/\s/.test(alias)))
    .flatMap((alias) => {
      if (tool !== 'hugo' || alias.startsWith('/')) return alias;
      return [alias, posix.join(posix.dirname(subjectOf(below(folder.path, path) ?? '')), alias)];
    });
  const own = keys.text('permalink') ?? keys.text('address') ?? usualAddress(path, keys, folder);
  const all = [own ?? '', ...aliases, ...keys.texts('redirects')].map(tidy);
  return [...new Set(all)].filter((old) => old !== '' && !old.includes(':'));
}
