import { Attachments, type KnownAttachments } from '../../loader/attachments/attachments.ts';
import { FetchedImages } from '../../loader/fetched-images.ts';
import { RenderCache } from '../../markdown/index.ts';
import type { Problem } from '../../model/problem.ts';
import type { Site } from '../../site/site.ts';
import { asClone, hashOf } from '../cache/encodings.ts';
import type { TableKind } from '../cache/store.ts';
import { collectGarbageSooner } from '../heap.ts';
import { loadWidgets, prepareSite, settingsProblems } from '../prepare-site.ts';
import { wholeThreadsIn } from '../reading/whole-threads.ts';
import type { Portion } from '../shares/portion.ts';
import { Media } from './media.ts';
import { renderOtherTexts } from './other-texts.ts';
import { type RenderParts, renderThreads } from './render-threads.ts';
import type { Rendering } from './rendered-thread.ts';
import { StoredTexts } from './stored-texts.ts';

/** A site whose threads are rendered, and in the store. */
export interface RenderedSite {
  readonly site: Site & { readonly texts: StoredTexts };
  /** By thread id. */
  readonly renderings: ReadonlyMap<string, Rendering>;
  /** Stands for all of the site but its posts' texts. Null in a share, which cannot know that. */
  readonly factsKey: string | null;
  readonly media: Media;
  readonly problems: readonly Problem[];
  /** Keeps what was rendered outside threads. Call it once the site's pages are made. */
  readonly saveCache: () => void;
}

interface SiteCache {
  readonly widgets: string;
  /** Wikis, help pages, users' texts and their diffs. */
  readonly bodies: Uint8Array;
  readonly attachments: KnownAttachments;
}

export const storedSiteCache: TableKind<SiteCache> = { name: 'site', encoding: asClone() };

export async function renderSite(
  { threads, isWhole }: Portion,
  parts: Omit<RenderParts, 'attachments' | 'widgets' | 'otherThread'>,
): Promise<RenderedSite> {
  const { setup, content, store } = parts;
  const { community } = content;
  collectGarbageSooner(community.threads.size, 'rendering');
  const table = store.table(storedSiteCache);
  const known = table.getAll('');
  const attachments = new Attachments(setup.siteDir, known[0]?.attachments);
  attachments.admit(community.folders);
  const widgets = await loadWidgets(setup, community.settings);
  const { fingerprint = '' } = widgets.renderer ?? {};
  const wholeThread = wholeThreadsIn(store, content);
  const renderings = await renderThreads(threads, {
    ...parts,
    attachments,
    widgets,
    otherThread: wholeThread,
  });

  const media = new Media(attachments, new FetchedImages(setup.siteDir));
  const digests = new Map<string, Rendering['digest']>();
  // In the order of the site, and not that in which the jobs ended.
  for (const { id } of threads) {
    const rendering = renderings.get(id);
    if (rendering) digests.set(id, rendering.digest);
    media.add(rendering?.media ?? []);
  }
  const cache = RenderCache.from(
    ...known.filter((each) => each.widgets === fingerprint).map(({ bodies }) => bodies),
  );
  const site = await prepareSite(setup, {
    community,
    wholeThread,
    attachments: media,
    widgets,
    cache,
  });
  // Every share would render all users' texts, so they are left to the merge.
  const others = isWhole ? await renderOtherTexts(community, site.renderer) : null;
  const facts = threads.map(({ id }) => renderings.get(id)?.versions.facts);
  return {
    site: { ...site, community, digests, texts: new StoredTexts(store, renderings, wholeThread) },
    renderings,
    factsKey: others && hashOf([content.ownHash, others.hash, facts]),
    media,
    problems: [
      ...(await settingsProblems(setup, community, widgets)),
      ...[...digests.values()].flatMap((digest) => digest.problems),
      ...(others?.problems ?? []),
    ],
    saveCache() {
      table.set('', {
        widgets: fingerprint,
        bodies: cache.toBytes(),
        attachments: attachments.found,
      });
    },
  };
}
