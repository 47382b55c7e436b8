import { posix } from 'node:path';
import type { Instant } from '../../model/instant.ts';
import { noteEnding, subjectOf } from '../../model/note.ts';
import { readDate } from '../text/date.ts';

// Each takes a note's path within its folder, and depends on no other file.

const datePrefix = /^\d{4}-\d\d?-\d\d?[-_ ]+(?=.)/;
const orderPrefix = /^(?:0\d+|\d{1,2})[-_. ]+(?=\p{L})/u;

/** Lower case, with one hyphen between words. `c++`, `c#` and `1.60` stay apart from their like. */
export function idFrom(text: string): string {
  const words = text
    .normalize('NFC')
    .toLowerCase()
    .replace(/['’]/g, '')
    .match(/[\p{L}\p{M}\p{N}\p{Extended_Pictographic}_+#]+(?:\.\p{N}+)*/gu);
  return words?.join('-') ?? '';
}

/** Two hyphens stand for a slash, so that `git/log.md` and `git-log.md` differ. */
export function idOfPath(path: string): string {
  const names = (subjectOf(path) || path.replace(noteEnding, '')).split('/');
  return names
    .filter((name, index) => name !== '_posts' || index === names.length - 1)
    .map((name) => idFrom(name) || name.normalize('NFC'))
    .join('--');
}

export function withoutPrefixes(name: string): string {
  return name.replace(datePrefix, '').replace(orderPrefix, '');
}

/** `2024-03-02-why-git_log.md` is "Why git log". */
export function readableName(name: string): string {
  const bare = withoutPrefixes(name.normalize('NFC'));
  const words = /\s|^[\d-]+$/.test(bare) ? bare : bare.replace(/[-_]+/g, ' ').trim();
  return words.replace(/^\p{Ll}(?!\p{Lu})/u, (first) => first.toUpperCase()) || name;
}

/** The folders above a note as tags, the outermost first. Months and days are no topics. */
export function folderTags(folder: string): string[] {
  return folder
    .replace(/(?<=(?:^|\/)\d{4})(?:\/\d\d){1,2}(?=\/|$)/, '')
    .split('/')
    .filter((name) => !['', '.', '_posts'].includes(name))
    .map((name) => withoutPrefixes(name).replace(/^_/, '').trim().replace(/\s+/g, '-'))
    .filter(Boolean);
}

/** The day that opens a file's or folder's name, or that folders spell as `2024/03/02/`. */
export function dateInPath(path: string): Instant | undefined {
  const days = [...path.matchAll(/(?<=^|\/)\d{4}[-/]\d\d?[-/]\d\d?(?![\p{L}\d])/gu)];
  const reading = readDate(days.at(-1)?.[0] ?? '');
  return 'instant' in reading ? reading.instant : undefined;
}

/** The name of the note itself: its file's, or an index's folder's. Empty for the top index. */
export function ownName(path: string): string {
  return posix.basename(subjectOf(path));
}
