// The steps from a community to a site that a build and a site in memory both take.
import { checkTagLanguages } from '../markdown/code/tag-languages.ts';
import { createRenderer, type RenderCache, type RendererOptions } from '../markdown/index.ts';
import { ContentError, type Problem } from '../model/problem.ts';
import { Routes } from '../model/routes.ts';
import type { Settings } from '../model/settings.ts';
import type { CommunitySummary, WholeThread } from '../model/summary.ts';
import { featuresOf } from '../site/data/features.ts';
import type { ThreadSite } from '../site/site.ts';
import { siteSpeaker } from '../site/words.ts';
import { createWidgetRenderer, type WidgetRenderer } from '../widgets/index.ts';
import { type Address, addressOf } from './address.ts';
import { checkWords } from './interface-words.ts';
import type { ResponsaOptions } from './options.ts';

/** Where a site is, where it is published, and what an Astro project adds to it. */
export interface SiteSetup extends Omit<ResponsaOptions, 'site' | 'components'>, Address {
  readonly siteDir: string;
}

export interface LoadedWidgets {
  /** Null where one of the site's own does not compile. */
  readonly renderer: WidgetRenderer | null;
  readonly problems: readonly Problem[];
}

export interface SiteParts extends Pick<RendererOptions, 'attachments' | 'onLink'> {
  readonly community: CommunitySummary;
  readonly wholeThread: WholeThread;
  readonly widgets: LoadedWidgets;
  readonly cache: RenderCache;
}

export async function loadWidgets(
  { siteDir, widgets: extra = {} }: SiteSetup,
  { language, words }: Settings,
): Promise<LoadedWidgets> {
  try {
    return {
      renderer: await createWidgetRenderer({ siteDir, extra, wording: { language, words } }),
      problems: [],
    };
  } catch (error) {
    if (error instanceof ContentError) return { renderer: null, problems: error.problems };
    throw error;
  }
}

export async function prepareSite(
  setup: SiteSetup,
  { widgets, ...parts }: SiteParts,
): Promise<ThreadSite> {
  const { prefix = '', remarkPlugins, rehypePlugins } = setup;
  const { community, cache } = parts;
  const { language, words, url } = community.settings;
  const wording = { language, words };
  const { host, base: publicBase } = addressOf(setup, url);
  const routes = new Routes(`${publicBase}/${prefix}`, community.settings);
  const renderWidget = widgets.renderer?.render;
  return {
    community,
    features: featuresOf(community),
    routes,
    host,
    publicBase,
    renderer: await createRenderer({
      ...parts,
      routes,
      renderWidget,
      remarkPlugins,
      rehypePlugins,
    }),
    remember: (inputs, compute) => cache.remember(inputs, compute),
    wording,
    say: siteSpeaker(wording),
  };
}

/** The problems that the loader cannot see, in all that is no Markdown. */
export async function settingsProblems(
  { siteDir }: SiteSetup,
  { settings, tags }: CommunitySummary,
  widgets: LoadedWidgets,
): Promise<Problem[]> {
  return [
    ...checkWords(settings.words, siteDir),
    ...(await checkTagLanguages(tags.values())),
    ...widgets.problems,
  ];
}
