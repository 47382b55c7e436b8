// All groups of files but those of the index. Of two with one path, the first is published.
import { editsFeed } from '../../site/edits/feed.ts';
import { feeds } from '../../site/files/feeds.ts';
import { siteFiles } from '../../site/files/index.ts';
import { type Contents, siteRoutes } from '../../site/route-table.ts';
import type { Bundle } from '../bundle/bundle.ts';
import type { Store } from '../cache/store.ts';
import type { NextOutput } from '../output/next-output.ts';
import type { PublicFiles } from '../output/public-files.ts';
import type { RenderedSite } from '../rendering/render-site.ts';
import type { Portion } from '../shares/portion.ts';
import { unlessKnown } from './known-groups.ts';
import { assetGroups, publicGroups } from './plain-groups.ts';
import type { Includes, PlannedGroup } from './planned-group.ts';
import { fileGroups, pageGroups } from './site-groups.ts';
import { threadGroups } from './thread-groups.ts';

export interface PlanParts {
  readonly rendered: RenderedSite;
  readonly portion: Portion;
  readonly bundle: Bundle;
  readonly publicFiles: PublicFiles;
  readonly store: Store;
  readonly output: NextOutput;
}

/** Their pages grow in number with the site. They show rendered texts, and what a `factsKey` stands for. */
const listViews: readonly (keyof Contents)[] = [
  'category',
  'tag',
  'user',
  'user-index',
  'news',
  'edits',
];

async function* listGroups(
  rendered: RenderedSite,
  layout: string,
  includes?: Includes,
): AsyncGenerator<PlannedGroup> {
  const { site } = rendered;
  const routes = siteRoutes.filter(({ view }) => listViews.includes(view));
  yield* fileGroups(rendered, feeds(site), includes);
  yield* pageGroups(rendered, layout, { routes, includes });
  yield* fileGroups(rendered, siteFiles(site), includes);
}

/** `layout` stands for what all pages have in common. */
export async function* planGroups(parts: PlanParts, layout: string): AsyncGenerator<PlannedGroup> {
  const { rendered, portion, store } = parts;
  const { site, media, factsKey } = rendered;
  if (factsKey === null) {
    yield* threadGroups(rendered, layout, store);
    // A user's pages show nothing of rendered threads, so a share can make them.
    const routes = siteRoutes.filter(({ view }) => view === 'user');
    yield* pageGroups(rendered, layout, { routes, includes: portion.hasPage });
    return;
  }
  yield* publicGroups(parts.publicFiles);
  yield* assetGroups(parts.bundle);
  yield* threadGroups(rendered, layout, store);
  const routes = siteRoutes.filter(({ view }) => !listViews.includes(view));
  yield* pageGroups(rendered, layout, { routes });
  // It shows posts' sources, of which no list of texts takes note.
  yield* fileGroups(rendered, [editsFeed(site)]);
  yield* unlessKnown(
    layout + factsKey,
    (includes) => listGroups(rendered, layout, includes),
    parts,
  );
  // Last, since rendering the pages finds the last media.
  yield* fileGroups(rendered, media.files(site.routes));
}
