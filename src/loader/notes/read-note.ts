import { posix } from 'node:path';
import { noteEnding } from '../../model/note.ts';
import type { ParsedFile } from '../documents/parsed-file.ts';
import type { MarkdownFile } from '../documents/markdown-file.ts';
import { openerKind } from '../documents/parsed-thread.ts';
import { versionOf, type Version } from '../documents/version.ts';
import { Report } from '../report.ts';
import type { PostMatter } from '../schemas/post.ts';
import { tagName } from '../spelling.ts';
import { bodyFrom, strayWithholdingLine } from '../text/front-matter.ts';
import { commentedOut, withoutComments } from './comments.ts';
import { NoteKeys } from './matter/note-keys.ts';
import { splitNote } from './matter/split.ts';
import { folderTags, idFrom, idOfPath, ownName, readableName } from './names.ts';
import { oldPathsOf } from './old-paths.ts';
import { authorsOf, postMatterOf, type NotePlace } from './post-matter.ts';
import { isOutOfDate } from './schedule.ts';
import { takeTitle } from './title.ts';

interface ParsedNote {
  readonly parsed: MarkdownFile<PostMatter>;
  readonly keys: NoteKeys;
  readonly version: Version;
}

/** The title of a note that has no other. */
function nameOf({ inner, folder }: NotePlace): string {
  const name = ownName(inner) || posix.basename(inner).replace(noteEnding, '');
  return folder.tool === 'obsidian' ? name.normalize('NFC') : readableName(name);
}

/** Null where the text is not for readers, or it is not known whether it is. */
function parseNote(text: string, place: NotePlace, report: Report): ParsedNote | null {
  const { file, folder } = place;
  const split = splitNote(text);
  const keys = NoteKeys.read(split, file, folder.renames, report);
  if (!keys || keys.withholds()) return null;
  const stray = split.format ? null : strayWithholdingLine(text);
  if (stray !== null) {
    const cause = 'This key is outside any front matter, so the file is not published, to be safe.';
    report.warn({ file, line: stray }, `${cause} Start the file with its front matter.`);
    return null;
  }

  const data = postMatterOf(keys, place, report);
  if (keys.text('cutOff') !== undefined && !data.hideHistoryBefore) return null;
  const waits = folder.setup?.rules.waitsForDate?.(folder.setup.config);
  if (isOutOfDate(keys, waits ? data.created : undefined)) return null;
  const shown = bodyFrom(withoutComments(split.body, folder.tool), 0);
  const { title, body, bodyLine } = takeTitle(
    { body: shown.body, bodyLine: split.bodyLine + shown.bodyLine - 1 },
    keys.text('title'),
    nameOf(place),
    folder.tool,
  );
  const matter = {
    data: { ...data, title: title ?? '' },
    at: (key: PropertyKey = '') => keys.at(String(key)),
  };
  const parsed = { file, text, matter, sound: true, body, bodyLine };
  return { parsed, keys, version: { ...versionOf(parsed, true), title } };
}

/** Who puts a passage into a comment takes it back, so a revision that showed it is hidden. */
function earlierVersion(
  text: string,
  place: NotePlace,
  secrets: readonly string[],
): Version | null {
  const version = parseNote(text, place, new Report())?.version;
  if (!version) return null;
  const showsSecret = secrets.some((secret) => version.body.includes(secret));
  return showsSecret ? { ...version, hidden: true } : version;
}

function statedId(keys: NoteKeys): string | undefined {
  const permalink = keys.text('permalink')?.replace(/(?:\/index)?\.html?$/, '');
  const slug = keys.text('slug') ?? (permalink?.includes(':') ? undefined : permalink);
  const name = slug?.replace(/^\/+|\/+$/g, '').normalize('NFC');
  const isUsable = name !== undefined && /^[^\s/]+$/.test(name);
  return keys.text('id')?.normalize('NFC') ?? (isUsable ? name : idFrom(name ?? '') || undefined);
}

/** A note as the file of a post; null where it is not published. */
export function readNote(
  text: string,
  place: NotePlace,
  folderFromSite: string,
  report: Report,
): ParsedFile<PostMatter> | null {
  const note = parseNote(text, place, report);
  if (!note) return null;
  const { parsed, keys, version } = note;
  const { folder, inner, path } = place;
  const idFromPath = idOfPath(folder.idPrefix + inner);
  const tag = folderTags(place.topic).at(-1);
  const secrets = commentedOut(text, folder.tool);
  const position = Number(keys.text('position'));
  return {
    ...parsed,
    matter: { ...parsed.matter, data: { ...parsed.matter.data, id: statedId(keys) ?? idFromPath } },
    name: nameOf(place),
    kind: openerKind,
    current: version,
    snapshots: [],
    lastSnapshotFile: null,
    inFolder: {
      idFromPath,
      coAuthors: authorsOf(keys).slice(1),
      note: {
        folder: folderFromSite,
        tool: folder.tool,
        topic:
          tag === undefined
            ? null
            : { folder: posix.join(folderFromSite, place.topic), tag: tagName(tag) },
        description: keys.text('description') ?? null,
        aliases: keys.texts('aliases'),
        oldPaths: oldPathsOf(path, keys, folder),
        isDated: version.created !== undefined,
        position: Number.isFinite(position) ? position : null,
      },
      earlierVersion: (earlier) => earlierVersion(earlier, place, secrets),
      wasWithheldAt: (oldPath) => oldPath !== path && place.isWithheld(oldPath),
    },
  };
}
