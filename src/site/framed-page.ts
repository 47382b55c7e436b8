import { frameOf } from './data/frame.ts';
import { withMathFeature } from './math/feature.ts';
import type { FramedPage } from './page-source.ts';
import type { LoadPage } from './page.ts';
import type { Site } from './site.ts';

/** All that a route lays out for one page. */
export async function framedPage<Content>(
  site: Site,
  load: LoadPage<Content>,
): Promise<FramedPage<Content>> {
  const page = { ...(await load()), frame: await frameOf(site) };
  return site.community.settings.math ? withMathFeature(page) : page;
}
