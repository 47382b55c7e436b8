import type { Note } from '../../model/note.ts';
import type { DocumentFiles } from '../folder/layout.ts';
import { isMarkdown, stemOf } from '../folder/names.ts';
import type { Entry, SiteFolder } from '../folder/site-folder.ts';
import { limits } from '../limits.ts';
import { whole, type Report } from '../report.ts';
import type { DocumentMatter, MatterSchemas } from '../schemas/document.ts';
import { parseMarkdownFile, type MarkdownFile } from './markdown-file.ts';
import { versionOf, type Version } from './version.ts';

/** How to read one kind of Markdown file. */
export interface DocumentKind<Matter> {
  readonly schemas: MatterSchemas<Matter>;
  readonly titled: boolean;
}

/** A Markdown file and its snapshots, as they are on disk. Nothing in it depends on another file. */
export interface ParsedFile<Matter = DocumentMatter> extends MarkdownFile<Matter> {
  /** Only on the copy of a note that was given another id. */
  readonly asRead?: ParsedFile;
  readonly name: string;
  readonly kind: DocumentKind<Matter>;
  readonly current: Version;
  /** Oldest first. */
  readonly snapshots: readonly Version[];
  readonly lastSnapshotFile: string | null;
  /** Only a note of one of the site's `folders` has this. */
  readonly inFolder?: InFolder;
}

export interface InFolder {
  readonly note: Note;
  readonly idFromPath: string;
  /** All of its `authors` but the first. */
  readonly coAuthors: readonly string[];
  /** Reads an earlier text of the file; null for one that was not published. */
  readonly earlierVersion: (text: string) => Version | null;
  /** Whether it was not published while it lay at this path from the repository's top. */
  readonly wasWithheldAt: (path: string) => boolean;
}

export function readParsedFile<Matter extends DocumentMatter>(
  { name, file, history }: DocumentFiles,
  kind: DocumentKind<Matter>,
  disk: SiteFolder,
  report: Report,
): ParsedFile<Matter> | null {
  const text = disk.readText(file, limits.markdownBytes, report);
  if (text === null) return null;
  const parsed = parseMarkdownFile(file.path, text, kind.schemas.current, report);
  const current = versionOf(parsed, kind.titled);
  if (current.hidden) {
    const cause = 'hidden is for snapshots; here it keeps the whole file out of the site.';
    report.warn(
      parsed.matter.at('hidden'),
      `${cause} Write draft: true, or use hideHistoryBefore.`,
    );
  }

  const snapshotFiles = history ? listSnapshots(history, disk, report) : [];
  const snapshots = snapshotFiles.map((snapshot) => {
    const copy = disk.readText(snapshot, limits.markdownBytes, report);
    const earlier = parseMarkdownFile(snapshot.path, copy ?? '', kind.schemas.earlier, report);
    const version = versionOf(earlier, kind.titled);
    return copy !== null && earlier.sound ? version : { ...version, hidden: true };
  });
  const lastSnapshotFile = snapshotFiles.at(-1)?.path ?? null;
  return { ...parsed, name, kind, current, snapshots, lastSnapshotFile };
}

export function isPublished({ current, sound }: ParsedFile): boolean {
  return sound && !current.withheld && !current.hidden;
}

/** The snapshots in a history folder, oldest first. */
function listSnapshots(history: Entry, disk: SiteFolder, report: Report): Entry[] {
  const numbered: (readonly [number, Entry])[] = [];
  for (const entry of disk.list(history, report).filter(({ name }) => isMarkdown(name))) {
    const stem = stemOf(entry.name);
    if (/^0*[1-9]\d*$/.test(stem)) numbered.push([Number(stem), entry]);
    else report.warn(whole(entry.path), 'This is not read. Name snapshots 1.md, 2.md and so on.');
  }
  if (numbered.length >= limits.revisions) {
    const counts = `${numbered.length + 1} revisions, and the limit is ${limits.revisions}`;
    report.error(whole(history.path), `This makes ${counts}. Remove some snapshots.`);
    return [];
  }

  numbered.sort(([a], [b]) => a - b);
  for (const [index, [number, { path }]] of numbered.entries()) {
    const [before = 0, previous] = numbered[index - 1] ?? [];
    if (previous && number === before) {
      report.error(whole(path), `${previous.path} is snapshot ${number} too. Keep one of them.`);
    } else if (number > before + 1) {
      const gap = previous ? `between ${previous.path} and this one` : 'before this one';
      const wayOut = 'Restore it, or number the snapshots from 1 without a gap.';
      report.error(whole(path), `The snapshot ${before + 1}.md is missing ${gap}. ${wayOut}`);
    }
  }
  return numbered.map(([, entry]) => entry);
}
