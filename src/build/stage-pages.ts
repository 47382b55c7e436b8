import { createHash, hash } from 'node:crypto';
import type { ReportProgress } from '../model/progress.ts';
import { frameOf } from '../site/data/frame.ts';
import { framedPage } from '../site/framed-page.ts';
import { pathOf } from '../site/route-params.ts';
import { routeTable } from '../site/route-table.ts';
import type { Site } from '../site/site.ts';
import { letOthersRun } from './pacing.ts';
import { allPagesOf } from '../site/whole-site.ts';
import type { PendingPage } from './rendering/batch-file.ts';
import type { PageRenderer } from './rendering/page-renderer.ts';
import type { Stage } from './stage.ts';

// Enough to keep the renderer busy while this thread does other work, and little enough to hold.
const batchBytes = 500_000;
const mostBatchesAhead = 30;

function fileOf(pattern: string, slug: string): string {
  if (pattern === '/404') return '404.html';
  return `${pathOf(pattern, slug)}/index.html`.replace(/^\/+/, '');
}

/**
 * Computes every page's data, and renders those pages whose data has changed. Returns
 * while the last of them are still being rendered.
 */
export async function stagePages(
  site: Site,
  {
    pageRenderer,
    assets,
    stage,
  }: { pageRenderer: PageRenderer; assets: readonly string[]; stage: Stage },
  report: ReportProgress,
): Promise<{ rendering: Promise<void>[] }> {
  const frame = await frameOf(site);
  const common = hash('sha1', JSON.stringify([frame, assets]));
  const routes = routeTable.map((route) => ({
    pattern: route.pattern,
    pages: allPagesOf(route, site),
  }));
  const total = routes.reduce((sum, { pages }) => sum + pages.size, 0);
  const rendering: Promise<void>[] = [];
  let batch: (PendingPage & { key: string })[] = [];
  let [done, bytes] = [0, 0];

  const send = async (): Promise<void> => {
    const sent = batch;
    [batch, bytes] = [[], 0];
    const rendered = pageRenderer.render({ frame, pages: sent }).then((stamps) => {
      for (const [index, { file, key }] of sent.entries())
        stage.add(file, [key, stamps[index] ?? '']);
    });
    rendered.catch(() => undefined);
    if (rendering.push(rendered) > mostBatchesAhead) await rendering.shift();
  };

  for (const { pattern, pages } of routes) {
    for (const [slug, load] of pages) {
      const { meta, content } = await framedPage<unknown>(site, load);
      const json = Buffer.from(JSON.stringify({ meta, content }));
      const file = fileOf(pattern, slug);
      const key = createHash('sha1').update(common).update(json).digest('base64');
      if (stage.needs(file, key)) {
        // The renderer writes files, and leaves their folders to the stage.
        stage.makeRoomFor(file);
        batch.push({ pattern, file, json, key });
        bytes += json.length;
        if (bytes >= batchBytes) await send();
      }
      report(++done, total);
      await letOthersRun();
    }
  }
  await send();
  return { rendering };
}
