import { languagesOf } from '../../markdown/code/tag-languages.ts';
import type { ReportProgress } from '../../model/progress.ts';
import { postsOf, type ThreadSummary } from '../../model/summary.ts';
import { featuresOf } from '../../site/data/features.ts';
import { addressOf } from '../address.ts';
import { hashOf } from '../cache/encodings.ts';
import { unpack } from '../cache/packed.ts';
import type { Store } from '../cache/store.ts';
import type { SiteSetup } from '../prepare-site.ts';
import type { Content } from '../reading/read-content.ts';
import { storedThreads } from '../reading/source-reader.ts';
import { inBatchesOfSize, jobsFrom } from '../workers/work.ts';
import type { Workers } from '../workers/workers.ts';
import { copyOf } from './community-copy.ts';
import * as renderJobs from './render-jobs.ts';
import {
  partNames,
  type Rendering,
  type RenderingRecord,
  storedParts,
  storedRenderings,
} from './rendered-thread.ts';
import { type RenderedThread, type RendererParts, threadRenderer } from './thread-renderer.ts';

export interface RenderParts extends Omit<RendererParts, 'community'> {
  readonly setup: SiteSetup;
  readonly content: Content;
  readonly store: Store;
  readonly workers: Workers;
  readonly progress: ReportProgress;
}

/** Of packed threads. About a fifth of a second's work. */
const bytesPerJob = 60_000;

function keyMaker({ setup, content, widgets }: RenderParts): (thread: ThreadSummary) => string {
  const { community, stored } = content;
  const { settings } = community;
  const common = hashOf([
    settings,
    addressOf(setup, settings.url),
    featuresOf(community),
    widgets.renderer?.fingerprint,
  ]);
  return (thread) => {
    const tags = new Set(postsOf(thread).flatMap((post) => post.tags));
    return hashOf([common, stored.get(thread.id)?.hash, languagesOf([...tags], community.tags)]);
  };
}

/** Renders those of the threads for which the store has nothing current. The result is by id. */
export async function renderThreads(
  threads: readonly ThreadSummary[],
  parts: RenderParts,
): Promise<Map<string, Rendering>> {
  const { setup, content, store, workers, progress } = parts;
  const { community, stored } = content;
  const [records, wholes] = [store.table(storedRenderings), store.table(storedThreads)];
  const tables = partNames.map((name) => [name, store.table(storedParts(name))] as const);
  const renderer = await threadRenderer(setup, { ...parts, community });
  const keyOf = keyMaker(parts);

  const renderings = new Map<string, Rendering>();
  const hold = (id: string, { digest, media, versions }: RenderingRecord): void => {
    progress(renderings.set(id, { digest, media, versions }).size, threads.length);
  };
  const save = ({ id, key }: renderJobs.RenderOrder, rendered: RenderedThread): void => {
    for (const [name, table] of tables) table.set(id, rendered.parts[name]);
    records.set(id, { ...rendered.record, key });
    // From the store, since an excerpt that was cut from a text keeps all of that in memory.
    hold(id, records.require(id));
  };
  const orderOf = (id: string, key: string): renderJobs.RenderOrder => ({
    id,
    key,
    thread: wholes.require(stored.get(id)?.hash ?? ''),
  });

  const changed = threads.flatMap((thread) => {
    const [key, record] = [keyOf(thread), records.get(thread.id)];
    if (record?.key !== key || !renderer.stillHolds(record)) return [{ id: thread.id, key }];
    hold(thread.id, record);
    return [];
  });
  const leftOver: typeof changed = [];
  await workers.run({
    module: renderJobs,
    // Made only if a worker takes part.
    get setup() {
      return { setup, copy: copyOf(community), makesPages: parts.makesPages };
    },
    jobs: inBatchesOfSize(
      jobsFrom(changed, ({ id, key }) => orderOf(id, key)),
      ({ thread }) => thread.length,
      bytesPerJob,
    ),
    here: renderJobs.jobsFor(renderer),
    done(results, orders) {
      for (const [index, order] of orders.entries()) {
        const rendered = results[index];
        if (rendered) save(order, rendered);
        else leftOver.push({ id: order.id, key: order.key });
      }
    },
  });
  for (const { id, key } of leftOver) {
    const order = orderOf(id, key);
    save(order, await renderer.render(unpack(order.thread)));
  }

  const removed = records.keepOnly(renderings);
  for (const [, table] of tables) for (const id of removed) table.delete(id);
  return renderings;
}
