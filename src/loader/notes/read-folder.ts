import { posix } from 'node:path';
import { subjectOf, type NoteFolder } from '../../model/note.ts';
import type { ParsedThread } from '../documents/parsed-thread.ts';
import type { ThreadSource } from '../documents/thread-source.ts';
import type { Entry, SiteFolder } from '../folder/site-folder.ts';
import { limits } from '../limits.ts';
import { Report } from '../report.ts';
import { isOnlyIndex } from './index-page.ts';
import type { FolderFiles } from './listing/files.ts';
import type { Folder } from './listing/folders.ts';
import { below, upFrom, type Repository } from './listing/repository.ts';
import { NoteKeys } from './matter/note-keys.ts';
import { splitNote } from './matter/split.ts';
import type { NotePlace } from './post-matter.ts';
import { readNote } from './read-note.ts';

export interface FolderReading extends Pick<NotePlace, 'categoryOf'> {
  readonly disk: SiteFolder;
  readonly repository: Repository;
  /** All of the site's. */
  readonly folders: readonly Folder[];
  readonly report: Report;
  /** Stands for all in `site.yaml`, and in the folders' own settings, that bears on a note. */
  readonly settings: string;
}

const indexFile = /(?:^|\/)index(?:\.[\w-]+)?\.\w+$/i;
const readmeFile = /(?:^|\/)readme\.\w+$/i;

function entryOf(path: string, repository: Repository): Entry {
  // Listing has judged the links already.
  const file = repository.fromSite(path);
  return { name: posix.basename(path), path: file, isFolder: false, isLink: false };
}

/** One bad file among thousands, written for another tool, does not stop the site. */
function textOf(entry: Entry, disk: SiteFolder, report: Report): string | null {
  const own = new Report();
  const text = disk.readText(entry, limits.markdownBytes, own);
  const isUnreadable = own.problems.some(({ severity }) => severity === 'error');
  for (const { file, line, message } of own.problems) {
    report.warn(
      { file, line },
      isUnreadable ? `${message} Until then, it is not published.` : message,
    );
  }
  return isUnreadable ? null : text;
}

/** The folders whose `_index.md` makes drafts of all below it, be they above this one or within. */
function draftSections(folder: Folder, files: FolderFiles, reading: FolderReading): Set<string> {
  const { disk, repository, report } = reading;
  const drafts = files.sections.filter((path) => {
    const entry = entryOf(path, repository);
    const text = textOf(entry, disk, report);
    const keys =
      text === null ? null : NoteKeys.read(splitNote(text), entry.path, folder.renames, report);
    return !keys || keys.withholdsSection();
  });
  return new Set(drafts.map((path) => posix.dirname(path)));
}

/**
 * Whether a note's old path lay beside the published folders, as an inbox does. A folder that is gone
 * was more likely renamed, and one above them held the notes before they were sorted.
 */
function isKeptApart(path: string, { folders, repository }: FolderReading): boolean {
  const parent = posix.dirname(path);
  const isRelated = (other: string): boolean =>
    below(other, parent) !== null || below(parent, other) !== null;
  if (folders.some((folder) => isRelated(folder.path))) return false;
  return repository.has(parent) || /(?:^|\/)_?(?:drafts?|private|inbox)\//i.test(path);
}

/** The notes of a folder that may be published. */
export function noteSources(
  folder: Folder,
  files: FolderFiles,
  reading: FolderReading,
): ThreadSource[] {
  const { disk, repository, categoryOf } = reading;
  const drafts = draftSections(folder, files, reading);
  const notes = files.markdown;
  const foldersAbove = (path: string): string[] => upFrom(posix.dirname(path));
  // To Hugo, Markdown beside an `index.md` is that page's material, and no page.
  const bundles = new Set(
    (folder.tool === 'hugo' ? notes : [])
      .filter((path) => indexFile.test(path))
      .map((path) => posix.dirname(path))
      .filter((path) => !folder.setup?.sources.includes(path)),
  );
  const isInDraft = (path: string): boolean =>
    drafts.size + bundles.size > 0 &&
    foldersAbove(path).some(
      (above) => drafts.has(above) || (bundles.has(above) && !indexFile.test(path)),
    );
  const isWithheld = (path: string): boolean =>
    isInDraft(path) || folder.exclusions.has(path) || isKeptApart(path, reading);
  const published = notes.filter((path) => !isInDraft(path));
  const topics = new Set(published.flatMap((path) => upFrom(posix.dirname(subjectOf(path)))));
  const folderFromSite = repository.fromSite(folder.path);
  const settings = reading.settings + JSON.stringify([...drafts]);

  return published.map((path) => {
    const entry = entryOf(path, repository);
    const inner = below(folder.path, path) ?? '';
    // The index of a folder with other notes belongs to that topic. Alone there, it is just a note.
    const topic = posix.dirname(topics.has(posix.dirname(path)) ? inner : subjectOf(inner));
    const read = (report: Report): ParsedThread[] => {
      const text = textOf(entry, disk, report);
      const place = {
        folder,
        path,
        inner,
        file: entry.path,
        topic,
        categoryOf,
        isWithheld,
      };
      const opener = text === null ? null : readNote(text, place, folderFromSite, report);
      if (!opener || (readmeFile.test(path) && isOnlyIndex(opener.body))) return [];
      return [{ opener, type: 'article', answers: [] }];
    };
    return {
      key: `${entry.path}\n${folderFromSite}`,
      entries: [entry],
      root: folderFromSite,
      variant: settings + topic,
      isWithheldAt: (oldPath) => oldPath !== path && isWithheld(oldPath),
      read,
    };
  });
}

export function noteFolderOf(
  { path, tool }: Folder,
  { roots, attachments }: FolderFiles,
  repository: Repository,
): NoteFolder {
  const fromSite = (each: string): string => repository.fromSite(each);
  return {
    path: fromSite(path),
    tool,
    roots: roots.map(fromSite),
    attachments: attachments.map(fromSite),
  };
}
