import { existsSync, mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, parse } from 'node:path';
import { isHistory, isMarkdown, stemOf } from '../loader/folder/names.ts';
import type { Edit } from '../loader/schemas/document.ts';
import { foldName } from '../loader/spelling.ts';
import type { TextHints } from '../loader/text/hints.ts';
import type { Document, Revision } from '../model/document.ts';
import type { Post } from '../model/post.ts';
import { statedEdit, withEdited } from './edited-key.ts';
import { markdownFile } from './file-text.ts';

function historyFolder(file: string): string {
  const isOwn = (name: string): boolean =>
    isHistory(name) && foldName(stemOf(name)) === foldName(stemOf(basename(file)));
  const existing = readdirSync(dirname(file)).find(isOwn);
  return join(dirname(file), existing ?? `${parse(file).name}.history`);
}

function countSnapshots(folder: string): number {
  const names = existsSync(folder) ? readdirSync(folder) : [];
  return names.filter((name) => isMarkdown(name) && /^0*[1-9]\d*$/.test(stemOf(name))).length;
}

function editOf({ author, date, summary, rollbackTo, coAuthors, formatting }: Revision): Edit {
  const known = Object.entries({ author, date, summary, rollbackTo });
  return {
    ...Object.fromEntries(known.filter(([, value]) => value !== null)),
    ...(coAuthors.length > 0 && { coAuthors: [...coAuthors] }),
    ...(formatting && { formatting }),
  };
}

function snapshotOfCommit(revision: Revision, document: Document | Post): string {
  const { title, tags, hidden, body } = revision;
  const isOpener = 'type' in document && document.type !== 'answer';
  const isTitled = isOpener || 'section' in document;
  const frontMatter = {
    title: isTitled && !hidden ? title : undefined,
    tags: isOpener && !hidden ? tags : undefined,
    category: revision.category ?? undefined,
    excerpt: revision.excerpt ?? undefined,
    edited: editOf(revision),
    hidden: hidden || undefined,
  };
  return markdownFile(frontMatter, body);
}

/** The file as it is, but for what only git knew of who made this revision. */
function snapshotOfPresent(bytes: Buffer, revision: Revision, hints: TextHints): Buffer {
  const [stated = {}, actual] = [statedEdit(bytes, hints), editOf(revision)];
  const isStated =
    stated.date === actual.date &&
    stated.summary === actual.summary &&
    stated.formatting === actual.formatting &&
    stated.coAuthors?.length === actual.coAuthors?.length &&
    (stated.author === undefined) === (actual.author === undefined);
  // A first revision has its author and date from the post, but its summary from nowhere else.
  const needsNone = revision.number === 1 && stated.summary === actual.summary && !actual.coAuthors;
  return isStated || needsNone ? bytes : withEdited(bytes, actual);
}

/**
 * Writes a snapshot of each revision that has none, and returns their paths. Git adds only the
 * commits after the last snapshot, so one of the present text alone would drop those before it.
 */
export function writeSnapshots(
  document: Document | Post,
  file: string,
  present: Buffer,
  hints: TextHints,
): string[] {
  const folder = historyFolder(file);
  const unsaved = document.revisions.slice(countSnapshots(folder));
  mkdirSync(folder, { recursive: true });
  return unsaved.map((revision) => {
    const path = join(folder, `${revision.number}.md`);
    const isPresent = revision === unsaved.at(-1);
    const copy = isPresent
      ? snapshotOfPresent(present, revision, hints)
      : snapshotOfCommit(revision, document);
    writeFileSync(path, copy, { flag: 'wx' });
    return path;
  });
}
