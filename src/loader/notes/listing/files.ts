import { type Dirent, readdirSync, statSync } from 'node:fs';
import { join, posix } from 'node:path';
import { noteEnding } from '../../../model/note.ts';
import { playerFor } from '../../../model/players.ts';
import { isLitter } from '../../folder/names.ts';
import { markerName } from '../../folder/output-marker.ts';
import { Report, whole } from '../../report.ts';
import { compareText } from '../../spelling.ts';
import type { Folder } from './folders.ts';
import { below, upFrom, type Repository } from './repository.ts';
import { useOfPublic } from './site-folders.ts';

/** What a folder of notes may publish. Paths are from the repository's top. */
export interface FolderFiles {
  readonly markdown: readonly string[];
  /** The `_index.md` files within the folder and above it. They are no posts. */
  readonly sections: readonly string[];
  readonly attachments: readonly string[];
  /** Where a link that starts with `/` is looked up. */
  readonly roots: readonly string[];
}

const shown = /\.(?:png|apng|jpe?g|gif|webp|avif|bmp|ico|svg|pdf)$/i;
const sectionName = /^_index(?:\.[\w-]+)?\.\w+$/i;
const licence = /^(?:(?:un)?licen[cs]e|copying)\.\w+$/i;
const namedLicence = /^(?:LICEN[CS]E|COPYING)[-_.]|[-_]LICEN[CS]E\./;

/** Lists folders without following a link to one, and leaves out what is not for publishing. */
function* walk(
  path: string,
  isPassedOver: (path: string) => boolean,
  repository: Repository,
  report: Report,
): Generator<readonly [path: string, isLink: boolean]> {
  let items: Dirent[] = [];
  try {
    items = readdirSync(join(repository.top, path), { withFileTypes: true });
  } catch {
    report.warn(whole(repository.fromSite(path)), 'This cannot be read. Check its permissions.');
  }
  if (items.some(({ name }) => name === markerName)) return;
  for (const item of items.sort((a, b) => compareText(a.name.normalize(), b.name.normalize()))) {
    const inner = path === '.' ? item.name : `${path}/${item.name}`;
    if (isLitter(item.name, '') || isPassedOver(item.isDirectory() ? `${inner}/` : inner)) continue;
    if (item.isDirectory()) yield* walk(inner, isPassedOver, repository, report);
    else yield [inner, item.isSymbolicLink()];
  }
}

/** Where images may lie beside the folder: its tool's folder, else one that holds the site too. */
function surroundingsOf({ path, setup }: Folder, { site }: Repository): string {
  return setup?.home ?? upFrom(path).find((folder) => below(folder, site) !== null) ?? '.';
}

/** Within the folder any file can be an attachment. Around it, only images, films and sounds can. */
export function listFiles(
  folder: Folder,
  all: readonly Folder[],
  repository: Repository,
  report: Report,
): FolderFiles {
  const { exclusions, setup } = folder;
  const publicUse = useOfPublic(repository);
  const ofSite = ['content', 'dist', ...(publicUse === 'notes' ? [] : ['public'])]
    .map((name) => posix.join(repository.site, name))
    .filter((path) => below(path, folder.path) === null)
    .map((path) => `${path}/`);
  const isPassedOver = (path: string): boolean => ofSite.includes(path) || exclusions.has(path);
  const inner = all.filter((other) => other !== folder && below(folder.path, other.path) !== null);
  const surroundings = surroundingsOf(folder, repository);
  const statics = setup?.rules.statics && posix.join(setup.home, setup.rules.statics);

  function isSafeLink(path: string): boolean {
    const target = repository.real(path);
    const isFile = target !== null && statSync(join(repository.top, target)).isFile();
    if (isFile && posix.extname(target) === posix.extname(path) && !isPassedOver(target)) {
      return true;
    }
    if (below(folder.path, path) !== null) {
      const cause =
        'This link leads to a folder, out of the repository, or to what is not published.';
      report.warn(whole(repository.fromSite(path)), `${cause} Put a copy here, or exclude it.`);
    }
    return false;
  }

  const [markdown, attachments]: [string[], string[]] = [[], []];
  const sections = upFrom(folder.path)
    .slice(1)
    .flatMap((path) => repository.real(posix.join(path, '_index.md')) ?? []);
  for (const [path, isLink] of walk(surroundings, isPassedOver, repository, report)) {
    if (isLink && !isSafeLink(path)) continue;
    const isWithin = below(folder.path, path) !== null;
    if (!noteEnding.test(path)) {
      const isServed = isWithin || (statics && below(statics, path) !== null);
      if (isServed || shown.test(path) || playerFor(path)) attachments.push(path);
    } else if (isWithin && !inner.some((other) => below(other.path, path) !== null)) {
      const name = posix.basename(path);
      if (sectionName.test(name)) sections.push(path);
      else if (!licence.test(name) && !namedLicence.test(name)) markdown.push(path);
    }
  }
  const served =
    publicUse !== 'static' ? null : repository.real(posix.join(repository.site, 'public'));
  for (const [path, isLink] of served ? walk(served, () => false, repository, new Report()) : []) {
    if (!isLink) attachments.push(path);
  }
  const sources = setup?.sources.filter((source) => below(source, folder.path) !== null) ?? [];
  const roots = [folder.path, ...sources, statics, surroundings, served].filter(
    (root) => typeof root === 'string',
  );
  return { markdown, sections, attachments, roots: [...new Set(roots)] };
}
