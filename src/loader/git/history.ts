import { posix } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import type { ParsedSite } from '../documents/document-reader.ts';
import { isPublished, type ParsedFile } from '../documents/parsed-file.ts';
import type { Version } from '../documents/version.ts';
import { stemOf } from '../folder/names.ts';
import { whole, type Report } from '../report.ts';
import type { TextHints } from '../text/hints.ts';
import { blobIdOf, readBlobs } from './blobs.ts';
import { findCheckout, type Checkout } from './checkout.ts';
import { earlierVersion } from './earlier-version.ts';
import type { ContentPlace, GitFacts, GitPast, GitPasts } from './facts.ts';
import { noHistory, notFetched, shallowClone } from './messages.ts';
import { pastFrom, sinceSnapshot } from './past.ts';
import { findPendingMoves } from './pending-moves.ts';
import { GitError } from './process.ts';
import { isSyncedPost } from './synced-post.ts';
import { readTrails, type Trail } from './trails.ts';

/** What is known for as long as the checkouts stay the same. */
interface Known {
  readonly checkouts: readonly Checkout[];
  /** By the root of their checkout. */
  readonly trails: Map<string, ReadonlyMap<string, Trail>>;
  readonly pasts: WeakMap<ParsedFile, GitPast | null>;
  readonly pastOf: GitPasts;
}

const outsideGit: GitFacts = { pastOf: () => null, folder: '', contentName: 'content' };

/** Reads the past of a site's files from git, with a few processes however many files there are. */
export class GitHistory {
  readonly #siteDir: string;
  #known: Known | null = null;

  constructor(siteDir: string) {
    this.#siteDir = siteDir;
  }

  async read(sources: ParsedSite, report: Report): Promise<GitFacts> {
    const { gitHistory = true, repository } = sources.site.data;
    // Links to a forge need to know where the files lie, also without their history.
    if (!gitHistory && !repository) return outsideGit;
    const roots = new Set(['content', ...sources.folders.map(({ path }) => path)]);
    const found = await Promise.all([...roots].map((root) => findCheckout(this.#siteDir, root)));
    const refusal = found.find((each) => each !== null && 'refusal' in each)?.refusal;
    if (refusal !== undefined && gitHistory) report.warn(whole('content'), noHistory(refusal));
    const checkouts = found.filter((each) => each !== null && 'head' in each);
    const [first] = checkouts;
    const facts = first?.root === 'content' ? { ...outsideGit, ...placeOf(first) } : outsideGit;
    if (!gitHistory || !first) return facts;
    try {
      return { ...facts, pastOf: await this.#pasts(sources, checkouts, report) };
    } catch (error) {
      if (!(error instanceof GitError)) throw error;
      if (first.partialFrom === null) report.warn(whole('content'), noHistory(error.message));
      else report.error(whole('content'), notFetched(error.message));
      return facts;
    }
  }

  async #pasts(sources: ParsedSite, checkouts: Checkout[], report: Report): Promise<GitPasts> {
    const known = this.#knownAt(checkouts);
    const posts = sources.threads
      .flatMap(({ opener, answers }) => [opener, ...answers])
      .filter((post) => !isSyncedPost(post));
    const all: ParsedFile[] = [...posts, ...sources.tags, ...sources.help];
    const byRoot = Map.groupBy(all, ({ inFolder }) => inFolder?.note.folder ?? 'content');
    let isShallow = false;
    for (const checkout of checkouts) {
      const parsedFiles = byRoot.get(checkout.root);
      if (!parsedFiles) continue;
      const trails = known.trails.get(checkout.root) ?? (await readTrails(checkout));
      known.trails.set(checkout.root, trails);
      if (trails.size === 0) continue;
      isShallow ||= checkout.shallow !== '';
      const unread = parsedFiles.filter((each) => isPublished(each) && !known.pasts.has(each));
      await readPasts(unread, checkout, trails, known.pasts, sources.site.data);
    }
    if (isShallow) report.warn(whole('content'), shallowClone);
    return known.pastOf;
  }

  #knownAt(checkouts: readonly Checkout[]): Known {
    if (this.#known && isDeepStrictEqual(checkouts, this.#known.checkouts)) return this.#known;
    const pasts = new WeakMap<ParsedFile, GitPast | null>();
    const pastOf: GitPasts = (parsedFile) => pasts.get(parsedFile) ?? null;
    this.#known = { checkouts, trails: new Map(), pasts, pastOf };
    return this.#known;
  }
}

function placeOf({ prefix }: Checkout): ContentPlace {
  const folders = prefix.split('/').filter(Boolean);
  return { folder: folders.slice(0, -1).join('/'), contentName: folders.at(-1) ?? '' };
}

async function readPasts(
  parsedFiles: readonly ParsedFile[],
  checkout: Checkout,
  trails: ReadonlyMap<string, Trail>,
  pasts: Known['pasts'],
  hints: TextHints,
): Promise<void> {
  const trailOf = (file: string): Trail | undefined => trails.get(file.normalize('NFC'));
  const untracked = parsedFiles.filter(({ file }) => !trailOf(file));
  const moves = await findPendingMoves(untracked, trails, checkout, hints);
  const tracked = parsedFiles.flatMap((parsedFile) => {
    const { file, lastSnapshotFile } = movedBack(parsedFile, moves.get(parsedFile));
    const trail = trailOf(file);
    if (!trail) return [];
    const fileChanges = sinceSnapshot(trail, lastSnapshotFile ? trailOf(lastSnapshotFile) : 'none');
    // The file on disk is parsed already, and for most posts it is the only version.
    const versions = new Map<string, Version | null>([
      [blobIdOf(parsedFile.text, checkout), parsedFile.current],
    ]);
    return { parsedFile, trail, fileChanges, versions };
  });

  const wanted = tracked.flatMap((reader) =>
    reader.fileChanges
      .filter(({ blob }) => !reader.versions.has(blob))
      .map(({ blob }) => ({ blob, reader })),
  );
  const readersByBlob = Map.groupBy(wanted, ({ blob }) => blob);
  for await (const [blob, text] of readBlobs(checkout, [...readersByBlob.keys()], hints)) {
    for (const { reader } of readersByBlob.get(blob) ?? []) {
      reader.versions.set(blob, text === null ? null : earlierVersion(text, reader.parsedFile));
    }
  }
  for (const { parsedFile, trail, fileChanges, versions } of tracked) {
    pasts.set(
      parsedFile,
      pastFrom(parsedFile, trail, fileChanges, (blob) => versions.get(blob) ?? null),
    );
  }
}

/** Where a file's files are at HEAD. Snapshots move with their file. */
function movedBack(
  parsedFile: ParsedFile,
  file: string | undefined,
): Pick<ParsedFile, 'file' | 'lastSnapshotFile'> {
  if (file === undefined) return parsedFile;
  const last = parsedFile.lastSnapshotFile;
  return { file, lastSnapshotFile: last && `${stemOf(file)}.history/${posix.basename(last)}` };
}
