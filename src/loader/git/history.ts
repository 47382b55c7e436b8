import { isDeepStrictEqual } from 'node:util';
import { isPublished, type ParsedFile } from '../documents/parsed-file.ts';
import type { ParsedSite } from '../documents/parsed-site.ts';
import type { ParsedThread } from '../documents/parsed-thread.ts';
import { whole, type Report } from '../report.ts';
import type { TextHints } from '../text/hints.ts';
import type { Checkout } from './checkout.ts';
import type { GitFacts, GitPast, GitPasts } from './facts.ts';
import { shallowClone } from './messages.ts';
import { readPasts } from './read-pasts.ts';
import { findSiteCheckouts, reportGitFailure } from './site-checkouts.ts';
import { unsyncedPosts } from './synced-post.ts';
import { readTrails, type Trail } from './trails.ts';

/** What is known for as long as the checkouts stay the same. */
interface Known {
  readonly checkouts: readonly Checkout[];
  /** By the root of their checkout. */
  readonly trails: Map<string, ReadonlyMap<string, Trail>>;
  readonly pasts: WeakMap<ParsedFile, GitPast | null>;
  readonly pastOf: GitPasts;
}

const noPast: GitPasts = () => null;

/** Reads the past of a site's files from git, with a few processes however many files there are. */
export class GitHistory {
  readonly #siteDir: string;
  #known: Known | null = null;

  constructor(siteDir: string) {
    this.#siteDir = siteDir;
  }

  async read(
    parsed: ParsedSite,
    threads: readonly ParsedThread[],
    report: Report,
  ): Promise<GitFacts> {
    const found = await findSiteCheckouts(this.#siteDir, parsed, report);
    const { place, checkouts } = found;
    if (checkouts.length === 0) return { ...place, pastOf: noPast };
    const all = [...threads.flatMap(unsyncedPosts), ...parsed.tags, ...parsed.help];
    try {
      return { ...place, pastOf: await this.#pasts(all, checkouts, parsed.site.data, report) };
    } catch (error) {
      reportGitFailure(error, found, report);
      return { ...place, pastOf: noPast };
    }
  }

  async #pasts(
    all: readonly ParsedFile[],
    checkouts: readonly Checkout[],
    hints: TextHints,
    report: Report,
  ): Promise<GitPasts> {
    const known = this.#knownAt(checkouts);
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
      for (const [file, past] of await readPasts(unread, checkout, trails, hints)) {
        known.pasts.set(file, past);
      }
    }
    if (isShallow) report.warn(whole('content'), shallowClone);
    return known.pastOf;
  }

  #knownAt(checkouts: readonly Checkout[]): Known {
    if (this.#known && isDeepStrictEqual(checkouts, this.#known.checkouts)) return this.#known;
    const pasts = new WeakMap<ParsedFile, GitPast | null>();
    const pastOf: GitPasts = (file) => pasts.get(file.asRead ?? file) ?? null;
    this.#known = { checkouts, trails: new Map(), pasts, pastOf };
    return this.#known;
  }
}
