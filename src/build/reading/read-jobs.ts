// Turns threads' files, with their past in git, into threads.
import type { Rules } from '../../loader/community/context.ts';
import { type NameAnswer, RecordedNames } from '../../loader/community/names.ts';
import { buildThread } from '../../loader/community/thread.ts';
import { isPublished, type ParsedFile } from '../../loader/documents/parsed-file.ts';
import type { ParsedThread } from '../../loader/documents/parsed-thread.ts';
import { listSite, type SiteListing } from '../../loader/documents/site-listing.ts';
import { type Fingerprint, fingerprintOf } from '../../loader/folder/fingerprint.ts';
import { SiteFolder } from '../../loader/folder/site-folder.ts';
import type { Checkout } from '../../loader/git/checkout.ts';
import type { GitPast, GitPasts } from '../../loader/git/facts.ts';
import { readPasts } from '../../loader/git/read-pasts.ts';
import { unsyncedPosts } from '../../loader/git/synced-post.ts';
import type { Trail } from '../../loader/git/trails.ts';
import { type IdClaim, idClaimsOf, type OtherId, withOtherId } from '../../loader/notes/ids.ts';
import { Report } from '../../loader/report.ts';
import type { Problem } from '../../model/problem.ts';
import { summariseThread } from '../../model/summary.ts';
import type { Thread } from '../../model/thread.ts';
import { pack, type Packed } from '../cache/packed.ts';
import type { DoJob } from '../workers/work.ts';
import { type DeclaredNames, guessedNames } from './guessed-names.ts';
import { type SummaryRow, summaryRow } from './summary-rows.ts';

export interface ReadSetup {
  readonly siteDir: string;
  readonly rules: Rules;
  readonly declared: DeclaredNames;
}

/** A source, with what the rest of the site has shown about it. */
export interface ReadOrder {
  readonly key: string;
  readonly names: readonly NameAnswer[];
  readonly otherId: OtherId | undefined;
}

export interface ReadJob {
  readonly orders: readonly ReadOrder[];
  /** All sources of a job are in one checkout. */
  readonly git: { readonly checkout: Checkout; readonly trails: ReadonlyMap<string, Trail> } | null;
}

/** What a source gave, without its texts. */
export interface SourceReading {
  /** `hash` is that of the whole thread. */
  readonly threads: readonly { readonly row: SummaryRow; readonly hash: string }[];
  readonly problems: readonly Problem[];
  readonly names: readonly NameAnswer[];
  /** Only in a site with `folders`. */
  readonly claims: readonly IdClaim[];
  readonly otherId: OtherId | undefined;
  /** Whether commits count as its revisions. */
  readonly usesGit: boolean;
}

export interface ReadResult {
  readonly key: string;
  /** Of the very bytes that were read. */
  readonly print: Fingerprint;
  readonly reading: SourceReading;
  /** By hash. */
  readonly wholes: ReadonlyMap<string, Packed<Thread>>;
}

interface ParsedSource {
  readonly order: ReadOrder;
  readonly print: Fingerprint;
  readonly parsed: readonly ParsedThread[];
  readonly report: Report;
}

function resultOf(
  { order, print, parsed, report }: ParsedSource,
  pastOf: GitPasts,
  { rules, declared }: ReadSetup,
): ReadResult {
  const { key, otherId } = order;
  const names = new RecordedNames(guessedNames(declared, order.names));
  const built = parsed
    .filter(({ opener }) => isPublished(opener))
    .map((each) => {
      const named = withOtherId(each, otherId, report);
      const thread = buildThread(named, { rules, names, pastOf, report });
      return { row: summaryRow(summariseThread(thread)), ...pack(thread) };
    });
  return {
    key,
    print,
    reading: {
      threads: built.map(({ row, hash }) => ({ row, hash })),
      problems: report.problems,
      names: names.answers,
      claims: declared.hasFolders ? parsed.flatMap((each) => idClaimsOf(each, pastOf)) : [],
      otherId,
      usesGit: parsed.some((each) => unsyncedPosts(each).length > 0),
    },
    wholes: new Map(built.map(({ hash, packed }) => [hash, packed])),
  };
}

export function readerOf(
  disk: SiteFolder,
  listing: SiteListing,
  setup: ReadSetup,
): DoJob<ReadJob, ReadResult[]> {
  const sources = new Map(listing.sources.map((source) => [source.key, source]));
  const parse = (order: ReadOrder): ParsedSource => {
    // One that has gone since the build began has no files, and gives no thread.
    const [source, report] = [sources.get(order.key), new Report()];
    const { stamp, content } = fingerprintOf(source?.entries ?? [], disk);
    return { order, print: { stamp, content }, parsed: source?.read(report) ?? [], report };
  };
  return async ({ orders, git }) => {
    const all = orders.map((order) => disk.system.askingOnce(() => parse(order)));
    const posts = all.flatMap(({ parsed }) => parsed.flatMap(unsyncedPosts)).filter(isPublished);
    const pasts = git
      ? await readPasts(posts, git.checkout, git.trails, listing.site.data)
      : new Map<ParsedFile, GitPast | null>();
    return all.map((source) =>
      resultOf(source, (file) => pasts.get(file.asRead ?? file) ?? null, setup),
    );
  };
}

export const { url } = import.meta;

export function start(setup: ReadSetup): DoJob<ReadJob, ReadResult[]> {
  const disk = new SiteFolder(setup.siteDir);
  return readerOf(disk, listSite(disk, new Report()), setup);
}
