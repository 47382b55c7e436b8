import type { Community } from '../model/community.ts';
import { ContentError, isError, type Problem } from '../model/problem.ts';
import { startAssembly } from './community/assembly.ts';
import { ThreadCache } from './community/thread-cache.ts';
import { DocumentReader } from './documents/document-reader.ts';
import { SiteFolder } from './folder/site-folder.ts';
import { GitHistory } from './git/history.ts';
import { withDistinctIds } from './notes/ids.ts';
import { inFileOrder, Report } from './report.ts';

export interface Loaded {
  /** Where there are errors, all that could be read in spite of them. */
  readonly community: Community;
  /** By file and line. */
  readonly problems: readonly Problem[];
}

/** Turns a site's folder into its community, once or again after each change. */
export class Loader {
  readonly #reader: DocumentReader;
  readonly #git: GitHistory;
  readonly #threads = new ThreadCache();
  #lastLoad: Promise<unknown> = Promise.resolve();

  constructor(siteDir: string) {
    const disk = new SiteFolder(siteDir);
    this.#reader = new DocumentReader(disk);
    this.#git = new GitHistory(disk.root);
  }

  /**
   * Lists faults in the content, and never throws for them. Given the paths that changed since the
   * last load, absolute or from the site's folder, it reads only their threads and pages again.
   * A new commit is noticed in any case. Unchanged posts and threads stay the same objects.
   */
  load(changedPaths?: readonly string[]): Promise<Loaded> {
    const run = (): Promise<Loaded> => this.#load(changedPaths);
    const loaded = this.#lastLoad.then(run, run);
    this.#lastLoad = loaded;
    return loaded;
  }

  async #load(changedPaths: readonly string[] | undefined): Promise<Loaded> {
    const report = new Report();
    const sources = this.#reader.read(changedPaths, report);
    const git = await this.#git.read(sources, sources.threads, report);
    const { context, finish } = startAssembly(sources, git, report);
    const built = this.#threads.build(
      withDistinctIds(sources.threads, git.pastOf, report),
      context,
    );
    const community = finish(
      built.map(({ thread, parsed }) => ({ thread, parse: () => [parsed] })),
    );
    return { community, problems: inFileOrder(report.problems) };
  }
}

/** Loads a site once. Throws a `ContentError` on any error, so `problems` holds only warnings. */
export async function loadCommunity(siteDir: string): Promise<Loaded> {
  const loaded = await new Loader(siteDir).load();
  if (loaded.problems.some(isError)) throw new ContentError(loaded.problems);
  return loaded;
}
