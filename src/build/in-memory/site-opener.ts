import { join } from 'node:path';
import { Attachments } from '../../loader/attachments/attachments.ts';
import { FetchedImages } from '../../loader/fetched-images.ts';
import { Loader } from '../../loader/index.ts';
import { RenderCache } from '../../markdown/index.ts';
import type { Community } from '../../model/community.ts';
import { groupWarnings } from '../../model/grouped-warnings.ts';
import type { Problem } from '../../model/problem.ts';
import { wholePost, type WholeThread } from '../../model/summary.ts';
import type { Thread } from '../../model/thread.ts';
import { digestOf } from '../../site/data/thread/digest.ts';
import { editChanges } from '../../site/edits/edit-changes.ts';
import type { Digest, Texts, ThreadSite, WholeSite } from '../../site/site.ts';
import { CacheFile } from '../cache/cache-file.ts';
import { letOthersRun } from '../pacing.ts';
import { loadWidgets, prepareSite, settingsProblems, type SiteSetup } from '../prepare-site.ts';
import { Media } from '../rendering/media.ts';
import { renderOtherTexts } from '../rendering/other-texts.ts';

export interface OpenerSetup extends SiteSetup {
  /** Without one, nothing is kept between runs. */
  readonly cacheDir?: string;
}

/** A site as its files stand at one moment. */
export interface OpenedSite {
  readonly site: WholeSite;
  readonly problems: readonly Problem[];
  readonly media: Media;
  /** The files that the site's own widgets are made of. */
  readonly widgetModules: readonly string[];
}

interface CachedBodies {
  /** What they depend on, beyond what the renderer checks. */
  readonly widgets: string;
  readonly file: CacheFile | null;
  readonly cache: RenderCache;
}

/** Reads a whole site into memory, and remembers what it can from one time to the next. */
export class SiteOpener {
  readonly #setup: OpenerSetup;
  readonly #loader: Loader;
  readonly #attachments: Attachments;
  #bodies: CachedBodies | undefined;
  #digests = new WeakMap<Thread, Digest>();
  #postIds: ReadonlySet<string> = new Set();

  constructor(setup: OpenerSetup) {
    this.#setup = setup;
    this.#loader = new Loader(setup.siteDir);
    this.#attachments = new Attachments(setup.siteDir);
  }

  /**
   * Faults in the content do not throw: they are the site's problems. Given the paths that changed
   * since the last time, it reads only those again.
   */
  async open(changedPaths?: readonly string[]): Promise<OpenedSite> {
    const setup = this.#setup;
    const { community, problems: ofFiles } = await this.#loader.load(changedPaths);
    this.#attachments.admit(community.folders);
    const media = new Media(this.#attachments, new FetchedImages(setup.siteDir));
    const widgets = await loadWidgets(setup, community.settings);
    const cache = this.#cacheFor(widgets.renderer?.fingerprint ?? '');
    const whole: WholeThread = (id) => community.threads.get(id);
    const site = await prepareSite(setup, {
      community,
      wholeThread: whole,
      attachments: media,
      widgets,
      cache,
    });
    const texts: Texts = {
      whole,
      html: async (post) => (await site.renderer.document(wholePost(post, whole))).html,
      changes: (post, number) => editChanges(site, wholePost(post, whole), number),
      shared: (parts) => parts,
    };
    const digests = await this.#digestsOf(site, community);
    const problems = [
      ...ofFiles,
      ...(await settingsProblems(setup, community, widgets)),
      ...[...digests.values()].flatMap((digest) => digest.problems),
      ...(await renderOtherTexts(community, site.renderer)).problems,
    ];
    return {
      site: { ...site, community, texts, digests },
      problems: groupWarnings(problems, community),
      media,
      widgetModules: widgets.renderer?.modules ?? [],
    };
  }

  /** Keeps the bodies rendered so far for the next run. */
  saveCache(): void {
    this.#bodies?.file?.write(this.#bodies.cache.toBytes());
  }

  async #digestsOf(site: ThreadSite, community: Community): Promise<Map<string, Digest>> {
    // While the same posts exist, a change to one leaves the others' links as they were.
    // A wiki link may lead elsewhere after any change to a note's title, aliases or place.
    if (!hasSamePosts(community, this.#postIds) || community.folders.length > 0) {
      this.#digests = new WeakMap();
    }
    this.#postIds = new Set(community.posts.keys());
    const digests = new Map<string, Digest>();
    for (const [id, thread] of community.threads) {
      const digest = this.#digests.get(thread) ?? (await digestOf(site, thread));
      this.#digests.set(thread, digest);
      digests.set(id, digest);
      await letOthersRun();
    }
    return digests;
  }

  #cacheFor(widgets: string): RenderCache {
    if (this.#bodies?.widgets === widgets) return this.#bodies.cache;
    const { cacheDir, remarkPlugins = [], rehypePlugins = [] } = this.#setup;
    // Nothing shows whether a plugin, or whatever it reads, has changed since the last run.
    const keeps = cacheDir !== undefined && remarkPlugins.length + rehypePlugins.length === 0;
    const file = keeps ? new CacheFile(join(cacheDir, 'bodies'), widgets) : null;
    const cache = RenderCache.from(file?.read() ?? new Uint8Array());
    this.#bodies = { widgets, file, cache };
    this.#digests = new WeakMap();
    return cache;
  }
}

function hasSamePosts({ posts }: Community, ids: ReadonlySet<string>): boolean {
  return posts.size === ids.size && [...posts.keys()].every((id) => ids.has(id));
}
