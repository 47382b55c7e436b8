import { type Assembly, startAssembly } from '../../loader/community/assembly.ts';
import { changedAnswers, type NameAnswer } from '../../loader/community/names.ts';
import { committersAmong } from '../../loader/community/user-directory.ts';
import { isPublished, readParsedFile } from '../../loader/documents/parsed-file.ts';
import {
  helpKind,
  type ParsedSite,
  readUsers,
  tagKind,
} from '../../loader/documents/parsed-site.ts';
import type { SiteListing } from '../../loader/documents/site-listing.ts';
import type { ThreadSource } from '../../loader/documents/thread-source.ts';
import { fingerprintOf } from '../../loader/folder/fingerprint.ts';
import type { SiteFolder } from '../../loader/folder/site-folder.ts';
import { shallowClone } from '../../loader/git/messages.ts';
import { readPasts } from '../../loader/git/read-pasts.ts';
import {
  findSiteCheckouts,
  reportGitFailure,
  type SiteCheckouts,
} from '../../loader/git/site-checkouts.ts';
import { otherIds } from '../../loader/notes/ids.ts';
import { Report, whole } from '../../loader/report.ts';
import type { Problem } from '../../model/problem.ts';
import type { ReportProgress } from '../../model/progress.ts';
import type { CommunitySummary } from '../../model/summary.ts';
import type { User } from '../../model/user.ts';
import { asJson, hashOf } from '../cache/encodings.ts';
import type { ResultKind, Store } from '../cache/store.ts';
import { collectGarbageSooner, countBuffersWithHeap, manyThreads } from '../heap.ts';
import type { Workers } from '../workers/workers.ts';
import type { ReadOrder } from './read-jobs.ts';
import { readSiteTrails } from './site-trails.ts';
import { SourceReader } from './source-reader.ts';
import { summaryFrom } from './summary-rows.ts';

/** Where a thread is in the store. */
export interface StoredThread {
  readonly source: string;
  readonly hash: string;
}

/** A site as it was read. Its texts are in the store. */
export interface Content {
  readonly community: CommunitySummary;
  /** By id. */
  readonly stored: ReadonlyMap<string, StoredThread>;
  /** Of all but the threads. */
  readonly ownHash: string;
}

export interface ContentParts {
  readonly disk: SiteFolder;
  readonly listing: SiteListing;
  readonly store: Store;
  readonly workers: Workers;
  readonly progress?: ReportProgress;
}

const storedUsers: ResultKind<{ users: User[]; problems: Problem[] }> = {
  name: 'users',
  encoding: asJson(),
};

function readSiteFiles({ disk, listing, store }: ContentParts, report: Report): ParsedSite {
  const { site, folders, users: file } = listing;
  const { content } = fingerprintOf(file ? [file] : [], disk);
  const basis = hashOf([content, site.data.encoding, site.data.language]);
  const { known, keep } = store.result(storedUsers, 'users', basis);
  const own = new Report();
  const { users, problems } =
    known ?? keep({ users: readUsers(file, disk, own), problems: own.problems });
  report.include(problems);
  const tags = listing.tags.flatMap((files) => readParsedFile(files, tagKind, disk, report) ?? []);
  const help = listing.help.flatMap((files) => readParsedFile(files, helpKind, disk, report) ?? []);
  return { site, folders, users, tags, help };
}

/** Asks the site for each source's names and ids, in order, and reads again where they were guessed wrongly. */
async function settleNames(
  reader: SourceReader,
  sources: readonly ThreadSource[],
  { context }: Assembly,
): Promise<void> {
  const ids = otherIds(sources.flatMap((source) => reader.readingOf(source).claims));
  const otherIdOf = (source: ThreadSource): ReadOrder['otherId'] =>
    ids.get(source.entries[0]?.path ?? '');
  const wrong = sources.filter((source) => {
    const { names, otherId } = reader.readingOf(source);
    const hasOtherNames = changedAnswers(names, context.names).length > 0;
    return hasOtherNames || JSON.stringify(otherId) !== JSON.stringify(otherIdOf(source));
  });
  await reader.readAgain(new Set(wrong), (source) => ({
    key: source.key,
    names: reader
      .readingOf(source)
      .names.map(([kind, typed]): NameAnswer => [kind, typed, context.names[kind](typed)]),
    otherId: otherIdOf(source),
  }));
}

async function readWith(
  { place, checkouts }: SiteCheckouts,
  parts: ContentParts,
): Promise<Content & { readonly problems: readonly Problem[] }> {
  const { disk, listing, store } = parts;
  const { sources } = listing;
  const report = new Report();
  const parsed = readSiteFiles(parts, report);
  const pages = [...parsed.tags, ...parsed.help];
  const roots = new Set([...sources.map(({ root }) => root), ...pages.map(() => 'content')]);
  const trails = await readSiteTrails(
    checkouts.filter(({ root }) => roots.has(root)),
    store,
  );
  const own = trails.get('content');
  const pasts =
    own && (await readPasts(pages.filter(isPublished), own.checkout, own.trails, parsed.site.data));
  const assembly = startAssembly(
    parsed,
    { ...place, pastOf: (file) => pasts?.get(file) ?? null },
    report,
  );

  const { rules } = assembly.context;
  const { encoding, language } = parsed.site.data;
  const hasFolders = parsed.folders.length > 0;
  const committers = committersAmong(trails.size > 0 ? parsed.users : []);
  const declared = {
    committers,
    tags: assembly.declaredTags,
    categories: rules.categories,
    hasFolders,
  };
  const reader = new SourceReader({
    ...parts,
    trails,
    setup: { siteDir: disk.root, rules, declared },
  });
  await reader.readChanged(hashOf([rules, encoding, language, hasFolders]));
  await settleNames(reader, sources, assembly);
  reader.removeUnused();

  const found = sources.flatMap((source) => {
    const { threads, problems } = reader.readingOf(source);
    report.include(problems);
    return threads.map(({ row, hash }) => ({
      thread: summaryFrom(row),
      hash,
      source,
      parse: () => source.read(new Report()),
    }));
  });
  const isCutOff = (root: string): boolean => Boolean(trails.get(root)?.checkout.shallow);
  if (
    (pages.length > 0 && isCutOff('content')) ||
    sources.some((source) => isCutOff(source.root) && reader.readingOf(source).usesGit)
  ) {
    report.warn(whole('content'), shallowClone);
  }
  const community = assembly.finish(found);
  const admitted = found.filter(
    ({ thread }) => community.threads.get(thread.id)?.opener === thread.opener,
  );
  const stored = new Map(
    admitted.map(({ thread, source, hash }) => [thread.id, { source: source.key, hash }]),
  );
  const { settings, users, tags, help, folders } = community;
  const ownHash = hashOf([settings, [...users], [...tags], [...help], folders]);
  return { community, stored, ownHash, problems: report.problems };
}

/** Reads the threads whose files or commits have changed, and takes the others from the store. */
export async function readContent(parts: ContentParts, report: Report): Promise<Content> {
  const { length } = parts.listing.sources;
  countBuffersWithHeap(length);
  collectGarbageSooner(length, 'reading');
  if (length >= manyThreads) parts.workers.expectLargeSite();
  const found = await findSiteCheckouts(parts.disk.root, parts.listing, report);
  const { problems, ...content } = await readWith(found, parts).catch((error: unknown) => {
    reportGitFailure(error, found, report);
    return readWith({ ...found, checkouts: [] }, parts);
  });
  report.include(problems);
  return content;
}

/** Equal for equal content, on any machine. */
export function hashOfContent({ stored, ownHash }: Content): string {
  return hashOf([ownHash, Array.from(stored.values(), ({ hash }) => hash)]);
}
