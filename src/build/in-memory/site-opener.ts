import { join } from 'node:path';
import { Attachments } from '../../loader/attachments.ts';
import { FetchedImages } from '../../loader/fetched-images.ts';
import type { Listings } from '../../loader/folder/site-folder.ts';
import { Loader } from '../../loader/index.ts';
import { checkTagLanguages } from '../../markdown/code/tag-languages.ts';
import { createRenderer, RenderCache } from '../../markdown/index.ts';
import type { Community } from '../../model/community.ts';
import { groupWarnings } from '../../model/grouped-warnings.ts';
import { ContentError, type Problem } from '../../model/problem.ts';
import type { ReportProgress } from '../../model/progress.ts';
import { Routes } from '../../model/routes.ts';
import { wholePost, type WholeThread } from '../../model/summary.ts';
import type { Thread } from '../../model/thread.ts';
import type { Wording } from '../../model/words.ts';
import { type Digest, digestOf } from '../../site/data/digest.ts';
import { featuresOf } from '../../site/data/features.ts';
import { editChanges } from '../../site/edits/edit-changes.ts';
import type { Remember, Texts, WholeSite } from '../../site/site.ts';
import { siteSpeaker } from '../../site/words.ts';
import { createWidgetRenderer, type WidgetRenderer } from '../../widgets/index.ts';
import { type Address, addressOf } from '../address.ts';
import { CacheFile } from '../cache/cache-file.ts';
import { checkWords } from '../interface-words.ts';
import { Media } from '../rendering/media.ts';
import type { ResponsaOptions } from '../options.ts';
import { letOthersRun } from '../pacing.ts';
import { otherProblems } from '../rendering/site-problems.ts';

export interface ProjectSetup extends Omit<ResponsaOptions, 'site' | 'components'>, Address {
  readonly siteDir: string;
  /** Without one, nothing is kept between runs. */
  readonly cacheDir?: string;
  /** Only for a project that is opened once. */
  readonly listings?: Listings;
  /** Whether warnings of one cause stay apart. */
  readonly listsAll?: boolean | undefined;
}

/** A site as its files stand at one moment. */
export interface Edition {
  readonly site: WholeSite;
  readonly problems: readonly Problem[];
  readonly media: Media;
  /** The files that the site's own widgets are made of. */
  readonly widgetModules: readonly string[];
}

/** An edition whose Markdown is yet to be rendered, and so lacks the problems found there. */
export interface Draft extends Omit<Edition, 'site'> {
  readonly site: Omit<WholeSite, 'digests'>;
}

interface Rendering {
  /** What the cached bodies depend on, beyond what the renderer checks. */
  readonly widgets: string;
  readonly file: CacheFile | null;
  readonly cache: RenderCache;
}

/** Turns a site's folder into editions, and remembers what it can from one to the next. */
export class Project {
  readonly #setup: ProjectSetup;
  readonly #loader: Loader;
  readonly #attachments: Attachments;
  #rendering: Rendering | undefined;
  #digests = new WeakMap<Thread, Digest>();
  #postIds: ReadonlySet<string> = new Set();

  constructor(setup: ProjectSetup) {
    this.#setup = setup;
    this.#loader = new Loader(setup.siteDir, setup.listings);
    this.#attachments = new Attachments(setup.siteDir);
  }

  /**
   * Faults in the content do not throw: they are the edition's problems. Given the paths that
   * changed since the last edition, it reads only those again.
   */
  async open(changedPaths?: readonly string[]): Promise<Edition> {
    return this.render(await this.read(changedPaths));
  }

  /** The first half of `open`. */
  async read(changedPaths?: readonly string[], report?: ReportProgress): Promise<Draft> {
    const { siteDir, prefix = '', remarkPlugins, rehypePlugins } = this.#setup;
    const { community, problems } = await this.#loader.load(changedPaths, report);
    this.#attachments.admit(community.folders);
    const { language, words, url } = community.settings;
    const wording = { language, words };
    const { host, base: publicBase } = addressOf(this.#setup, url);
    const routes = new Routes(`${publicBase}/${prefix}`, community.settings);
    const media = new Media(this.#attachments, new FetchedImages(siteDir));
    const { widgets, widgetProblems } = await this.#widgets(wording);
    const cache = this.#cacheFor(widgets?.fingerprint ?? '');
    const renderer = await createRenderer({
      community,
      routes,
      attachments: media,
      renderWidget: widgets?.render,
      remarkPlugins,
      rehypePlugins,
      cache,
    });
    const remember: Remember = (inputs, compute) => cache.remember(inputs, compute);
    const say = siteSpeaker(wording);
    const features = featuresOf(community);
    const site = {
      community,
      features,
      routes,
      host,
      publicBase,
      renderer,
      remember,
      wording,
      say,
    };
    const whole: WholeThread = (id) => community.threads.get(id);
    const texts: Texts = {
      whole,
      html: async (post) => (await renderer.document(wholePost(post, whole))).html,
      changes: (post, number) => editChanges(site, wholePost(post, whole), number),
    };
    return {
      site: { ...site, texts },
      problems: [
        ...problems,
        ...checkWords(words, siteDir),
        ...(await checkTagLanguages(community.tags.values())),
        ...widgetProblems,
      ],
      media,
      widgetModules: widgets?.modules ?? [],
    };
  }

  /** The second half of `open`. */
  async render(draft: Draft, report: ReportProgress = () => undefined): Promise<Edition> {
    const { community, renderer } = draft.site;
    // While the same posts exist, a change to one leaves the others' links as they were.
    // A wiki link may lead elsewhere after any change to a note's title, aliases or place.
    if (!hasSamePosts(community, this.#postIds) || community.folders.length > 0)
      this.#digests = new WeakMap();
    this.#postIds = new Set(community.posts.keys());
    const digests = new Map<string, Digest>();
    for (const [id, thread] of community.threads) {
      const digest = this.#digests.get(thread) ?? (await digestOf(draft.site, thread));
      this.#digests.set(thread, digest);
      digests.set(id, digest);
      report(digests.size, community.threads.size);
      await letOthersRun();
    }
    const problems = [
      ...draft.problems,
      ...[...digests.values()].flatMap((digest) => digest.problems),
      ...(await otherProblems(community, renderer)),
    ];
    const shown = this.#setup.listsAll ? problems : groupWarnings(problems, community);
    return { ...draft, site: { ...draft.site, digests }, problems: shown };
  }

  /** Keeps the bodies rendered so far for the next run. */
  saveCache(): void {
    this.#rendering?.file?.write(this.#rendering.cache.toBytes());
  }

  async #widgets(
    wording: Wording,
  ): Promise<{ widgets: WidgetRenderer | null; widgetProblems: readonly Problem[] }> {
    const { siteDir, widgets: extra = {} } = this.#setup;
    try {
      return {
        widgets: await createWidgetRenderer({ siteDir, extra, wording }),
        widgetProblems: [],
      };
    } catch (error) {
      if (error instanceof ContentError) return { widgets: null, widgetProblems: error.problems };
      throw error;
    }
  }

  #cacheFor(widgets: string): RenderCache {
    if (this.#rendering?.widgets === widgets) return this.#rendering.cache;
    const { cacheDir, remarkPlugins = [], rehypePlugins = [] } = this.#setup;
    // Nothing shows whether a plugin, or whatever it reads, has changed since the last run.
    const keeps = cacheDir !== undefined && remarkPlugins.length + rehypePlugins.length === 0;
    const file = keeps ? new CacheFile(join(cacheDir, 'bodies'), widgets) : null;
    const cache = RenderCache.from(file?.read() ?? new Uint8Array());
    this.#rendering = { widgets, file, cache };
    this.#digests = new WeakMap();
    return cache;
  }
}

function hasSamePosts({ posts }: Community, ids: ReadonlySet<string>): boolean {
  return posts.size === ids.size && [...posts.keys()].every((id) => ids.has(id));
}
