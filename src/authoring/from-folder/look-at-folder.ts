import { posix } from 'node:path';
import { listFiles } from '../../loader/notes/listing/files.ts';
import { findFolders, locateFolder } from '../../loader/notes/listing/folders.ts';
import { Repository } from '../../loader/notes/listing/repository.ts';
import { NoteKeys } from '../../loader/notes/matter/note-keys.ts';
import { textsOf, valueAt } from '../../loader/notes/matter/parse.ts';
import { splitNote } from '../../loader/notes/matter/split.ts';
import { quote, Report, whole } from '../../loader/report.ts';
import { replaceOutsideCode } from '../../model/outside-code.ts';
import { UsageError } from '../../model/usage-error.ts';
import { inferKeys } from './infer-keys.ts';
import { remoteOf } from './remote.ts';

/** What `init` can tell about a folder of Markdown. */
export interface FolderFindings {
  /** For `site.yaml`. What could not be inferred is undefined. */
  readonly settings: {
    readonly title: string | undefined;
    readonly description: string | undefined;
    readonly repository: ReturnType<typeof remoteOf>;
    readonly math: true | undefined;
    readonly folders: readonly [{ path: string; keys: Record<string, string> | undefined }];
  };
  /** Such as "a Hugo site". */
  readonly madeFor: string | undefined;
  readonly files: number;
}

const formula =
  /\$\$[^$]*[\\^_=][^$]*\$\$|(?<![\w$])\$(?!\s)[^$\n]*\\[a-z]{2}[^$\n]*(?<! )\$(?!\w)/g;

/** Obsidian always typesets, so there a formula needs no command to be meant as one. */
const formulaInVault = /\$\$[^$]+\$\$|(?<![\w$\\])\$(?!\s)[^$\n`]+(?<![\s\\])\$(?!\w)/g;

function hasFormula(body: string, isVault: boolean): boolean {
  const pattern = isVault ? formulaInVault : formula;
  return body.includes('$') && replaceOutsideCode(body, pattern, () => '') !== body;
}

/** Takes the folder's path from the site's folder, which need not exist yet. */
export function lookAtFolder(site: string, path: string): FolderFindings {
  const repository = new Repository(site);
  const located = locateFolder(path, repository);
  if ('fault' in located) throw new UsageError(`The folder ${quote(path)} ${located.fault}`);
  // Loading the site reports what is wrong with its files.
  const unheard = new Report();
  const folders = findFolders([{ path }], () => whole(''), repository, unheard);
  const paths = folders.flatMap(
    (folder) => listFiles(folder, folders, repository, unheard).markdown,
  );
  if (paths.length === 0) {
    const wayOut = 'Name one with .md files that are neither hidden nor ignored by git.';
    throw new UsageError(`The folder ${quote(path)} has no Markdown to publish. ${wayOut}`);
  }

  const read = (file: string): { keys: NoteKeys | null; body: string } => {
    const split = splitNote(repository.text(file));
    return { keys: NoteKeys.read(split, file, new Map(), unheard), body: split.body };
  };
  const notes = paths.map(read);
  const keys = inferKeys(notes.flatMap((note) => note.keys ?? []));
  const setup = folders[0]?.setup;
  const section = read(posix.join(folders[0]?.path ?? '', '_index.md')).keys;
  const stated = (...names: string[]): string | undefined =>
    names.flatMap((name) => textsOf(valueAt(setup?.config, name)))[0];
  return {
    settings: {
      title: stated('title', 'site_name') ?? section?.text('title'),
      description: stated('description', 'site_description') ?? section?.text('description'),
      repository: remoteOf(repository.top),
      math:
        notes.some(({ body }) => hasFormula(body, folders[0]?.tool === 'obsidian')) || undefined,
      folders: [{ path, keys: Object.keys(keys).length > 0 ? keys : undefined }],
    },
    madeFor: setup?.rules.name,
    files: paths.length,
  };
}
