import { knownLanguageTag } from '../../model/language.ts';
import type { Report } from '../report.ts';
import { postMatter, type PostMatter } from '../schemas/post.ts';
import { tagName } from '../spelling.ts';
import type { Folder } from './listing/folders.ts';
import { ownKeys } from './matter/keys.ts';
import { splitNames, withLinkLabels } from './matter/links.ts';
import type { NoteKeys } from './matter/note-keys.ts';
import { dateInPath, folderTags } from './names.ts';

/** What a note's place says about it. */
export interface NotePlace {
  readonly folder: Folder;
  /** From the repository's top. */
  readonly path: string;
  /** From its folder. */
  readonly inner: string;
  /** From the site's folder. */
  readonly file: string;
  /** The innermost folder that gives it a tag, from its own folder of notes. */
  readonly topic: string;
  /** Whether a file at this path from the repository's top would not be published. */
  readonly isWithheld: (path: string) => boolean;
  /** The category of `site.yaml` that has this name, if any; for `''`, the default. */
  readonly categoryOf: (name: string) => string | undefined;
}

function ownMatter(keys: NoteKeys): PostMatter {
  const matter: PostMatter = {};
  for (const key of ownKeys) {
    const value = keys.value(key);
    // Elsewhere, `comments: true` is a switch.
    if (value === undefined || (key === 'comments' && !Array.isArray(value))) continue;
    Object.assign(matter, postMatter.current.safeParse(new Map([[key, value]])).data);
  }
  return matter;
}

/** Jekyll and Obsidian part the names in one text with spaces. */
function namesIn(keys: NoteKeys, meaning: 'tags' | 'category', { tool }: Folder): string[] {
  const plural = keys.value(meaning === 'tags' ? 'tags' : 'categories');
  const hasSpaces = typeof plural === 'string' && !plural.includes(',');
  const between = hasSpaces && (tool === 'jekyll' || tool === 'obsidian') ? /\s+/ : /\s*[,;]\s*/;
  return keys
    .texts(meaning)
    .flatMap((text) => splitNames(text, between))
    .map((name) => name.trim().replace(/^#/, ''))
    .filter(Boolean);
}

export function authorsOf(keys: NoteKeys): string[] {
  return keys
    .texts('author')
    .map((name) => withLinkLabels(name).replace(/\s+/g, ' ').normalize('NFC'));
}

/** A note's keys as those of a post. A category that the site does not have becomes a tag. */
export function postMatterOf(keys: NoteKeys, place: NotePlace, report: Report): PostMatter {
  const { folder, inner, categoryOf } = place;
  const own = ownMatter(keys);
  const categories = namesIn(keys, 'category', folder);
  const category = categories.find((name) => categoryOf(name) !== undefined);
  const others = categories.filter((name) => name !== category);
  const tags = [...folderTags(place.topic), ...others, ...namesIn(keys, 'tags', folder)];
  const [author] = authorsOf(keys);
  const address = keys.text('permalink') ?? keys.text('address') ?? '';
  const created = keys.date('created', report) ?? dateInPath(inner) ?? dateInPath(address);
  const updated = keys.date('updated', report);
  return {
    ...own,
    type: own.type === 'question' ? 'question' : 'article',
    dialect: 'commonmark',
    tags: [...new Set(tags.map(tagName))],
    category: category ?? folder.category ?? categoryOf(''),
    language: keys.texts('language').map(knownLanguageTag).find(Boolean),
    author,
    created,
    edited: own.edited ?? (updated && updated > (created ?? '') ? { date: updated } : undefined),
    hideHistoryBefore: keys.date('cutOff', report),
  };
}
