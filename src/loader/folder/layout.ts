import { quote, suggest, Report, whole } from '../report.ts';
import { intendedName, isHistory, isMarkdown, stemOf } from './names.ts';
import type { Entry, SiteFolder } from './site-folder.ts';

/** A Markdown file with the folder of its snapshots. */
export interface DocumentFiles {
  readonly name: string;
  readonly file: Entry;
  readonly history: Entry | null;
}

/** What a folder holds, sorted by use. */
export interface Contents {
  readonly documents: DocumentFiles[];
  readonly folders: Entry[];
  readonly others: Entry[];
}

/** What has one name among the posts: a folder, a Markdown file, or such a file and its answers. */
export interface ThreadFiles {
  readonly single: DocumentFiles | null;
  readonly folder: Entry | null;
}

/** Where the parts of a site are. Finding that out reads no file, and lists no thread's folder. */
export interface Layout {
  readonly users: Entry | null;
  readonly threads: readonly ThreadFiles[];
  readonly tags: readonly DocumentFiles[];
  readonly help: readonly DocumentFiles[];
}

const sections = ['posts', 'tags', 'help'];

type Lister = Pick<SiteFolder, 'list'>;

/** `site.yaml`, which says what else there is to read. `readLayout` reports what is wrong here. */
export function findSiteFile(disk: SiteFolder): Entry | null {
  const unheard = new Report();
  const content = disk.content(unheard);
  const entries = content ? disk.list(content, unheard) : [];
  return yamlFile(
    'site',
    entries.filter(({ isFolder }) => !isFolder),
    unheard,
  );
}

/** What `isForeign` says is another tool's is passed over. */
export function readLayout(
  site: SiteFolder,
  isForeign: (path: string) => boolean,
  report: Report,
): Layout {
  const disk: Lister = {
    list: (folder, own) => site.list(folder, own).filter(({ path }) => !isForeign(path)),
  };
  const content = site.content(report);
  const top = contentsOf(content ? [content] : [], disk, report);
  const section = (name: string): Contents =>
    contentsOf(
      top.folders.filter((folder) => folder.name.toLowerCase() === name),
      disk,
      report,
    );
  const [posts, tags, help] = [section('posts'), section('tags'), section('help')];

  for (const folder of top.folders.filter(({ name }) => !sections.includes(name.toLowerCase()))) {
    const wayOut = suggest(folder.name, sections, 'Move it to content/posts, tags or help.');
    reportStrays(folder, wayOut, disk, report);
  }
  for (const folder of [...tags.folders, ...help.folders]) {
    reportStrays(folder, 'Move it up, out of its folder.', disk, report);
  }
  for (const { name, path } of top.others) {
    if (/\.ya?ml$/i.test(name) && !/^(?:site|users|sync)\.ya?ml$/i.test(name)) {
      report.warn(whole(path), 'This file is not read. Name it site.yaml or users.yaml.');
    }
  }

  const loose = top.documents.filter(({ name }) => name.toLowerCase() !== 'readme');
  // For its complaint about a second such file.
  yamlFile('site', top.others, report);
  return {
    users: yamlFile('users', top.others, report),
    threads: pairByName(posts.folders, [...posts.documents, ...loose]),
    tags: tags.documents,
    help: help.documents,
  };
}

export function contentsOf(folders: readonly Entry[], disk: Lister, report: Report): Contents {
  const entries = folders.flatMap((folder) => disk.list(folder, report));
  const isSnapshots = (entry: Entry): boolean => entry.isFolder && isHistory(entry.name);
  const histories = entries.filter(isSnapshots);
  const keyOf = ({ name }: Entry): string => stemOf(name).toLowerCase();
  const historyByKey = new Map(histories.map((history) => [keyOf(history), history]));
  const unclaimed = new Set(histories);

  const contents: Contents = { documents: [], folders: [], others: [] };
  for (const entry of entries) {
    if (isSnapshots(entry)) continue;
    if (entry.isFolder) contents.folders.push(entry);
    else if (!isMarkdown(entry.name)) contents.others.push(entry);
    else {
      const history = historyByKey.get(keyOf(entry)) ?? null;
      if (history) unclaimed.delete(history);
      contents.documents.push({ name: stemOf(entry.name), file: entry, history });
    }
  }
  for (const { name, path } of contents.others) {
    const meant = intendedName(name);
    if (meant) report.warn(whole(path), `This file is not read. Name it ${quote(meant)}.`);
  }
  for (const { name, path } of unclaimed) {
    const cause = `These snapshots belong to no file, as there is no ${stemOf(name)}.md for them.`;
    report.warn(whole(path), `${cause} Rename the folder after its post, or remove it.`);
  }
  return contents;
}

/** Warns of each Markdown file below a folder that holds no part of the site. */
export function reportStrays(folder: Entry, wayOut: string, disk: Lister, report: Report): void {
  for (const entry of disk.list(folder, report)) {
    // A linked folder could lead back to this one.
    if (entry.isFolder && !entry.isLink && !isHistory(entry.name)) {
      reportStrays(entry, wayOut, disk, report);
    } else if (isMarkdown(entry.name)) {
      report.warn(whole(entry.path), `This file is not published from ${folder.path}. ${wayOut}`);
    }
  }
}

function pairByName(folders: readonly Entry[], singles: readonly DocumentFiles[]): ThreadFiles[] {
  const singlesByName = Map.groupBy(singles, ({ name }) => name);
  const withFolder = folders.map((folder) => ({
    single: singlesByName.get(folder.name.normalize('NFC'))?.shift() ?? null,
    folder,
  }));
  const alone = [...singlesByName.values()].flat().map((single) => ({ single, folder: null }));
  return [...withFolder, ...alone];
}

function yamlFile(stem: string, entries: readonly Entry[], report: Report): Entry | null {
  const names = [`${stem}.yaml`, `${stem}.yml`];
  const [first, ...rest] = entries.filter(({ name }) => names.includes(name.toLowerCase()));
  if (!first) return null;
  for (const { path } of rest) {
    report.error(whole(path), `${first.path} is there too. Merge the two into one file.`);
  }
  return first;
}
