// A build from start to end: read, render, write and index, and publish.
import { listSite } from '../loader/documents/site-listing.ts';
import { SiteFolder } from '../loader/folder/site-folder.ts';
import { inFileOrder, Report } from '../loader/report.ts';
import { groupWarnings } from '../model/grouped-warnings.ts';
import { ContentError, isError } from '../model/problem.ts';
import { addressOf } from './address.ts';
import type { Bundle } from './bundle/bundle.ts';
import { getBundle } from './bundle/get-bundle.ts';
import { hashOf } from './cache/encodings.ts';
import { Store } from './cache/store.ts';
import { shrinkHeap } from './heap.ts';
import { hostCapWarning } from './host-caps.ts';
import { startIndexing } from './indexing/index-shards.ts';
import type { LastOutput } from './output/check-jobs.ts';
import { NextOutput } from './output/next-output.ts';
import {
  type PublicFiles,
  publicFiles as listPublicFiles,
  takenPaths,
} from './output/public-files.ts';
import { type Content, hashOfContent, readContent } from './reading/read-content.ts';
import { type RenderedSite, renderSite } from './rendering/render-site.ts';
import type { BuildRequest, BuildSummary } from './request.ts';
import { checkOrigins, type OpenedShare } from './shares/opened-shares.ts';
import { type Portion, portionOf } from './shares/portion.ts';
import type { Origin } from './shares/share-file.ts';
import { removeShareFile, writeShareFile } from './shares/write-share-file.ts';
import type { Workers } from './workers/workers.ts';
import { siteWriter } from './writing/site-writer.ts';

export interface Means {
  readonly store: Store;
  /** That of the store which describes the output. */
  readonly outputFile: string;
  /** Waits until all its files have been looked at. */
  readonly lastOutput: () => Promise<LastOutput | null>;
  readonly workers: Workers;
  /** Empty unless this is a merge. */
  readonly shares: readonly OpenedShare[];
  /** Tells that the build has ended. */
  readonly signal: AbortSignal;
}

/** A site that is read and rendered, and has no errors. */
interface ReadySite {
  readonly content: Content;
  readonly origin: Origin;
  readonly portion: Portion;
  readonly rendered: RenderedSite;
  readonly publicFiles: PublicFiles;
  readonly bundling: Promise<Bundle>;
}

async function readAndRender(request: BuildRequest, means: Means): Promise<ReadySite> {
  const { siteDir, share, phase } = request;
  const [disk, report] = [new SiteFolder(siteDir), new Report()];
  const listing = listSite(disk, report);
  const siteUrl = request.siteUrl ?? listing.site.data.url ?? request.defaultSiteUrl;
  const { host, base } = addressOf({ base: request.base, siteUrl }, null);
  // Astro needs only the base, so it works while the posts are being read.
  const bundling = getBundle({ siteDir, base }, means.signal);

  const content = await phase('read', (progress) =>
    readContent({ ...means, disk, listing, progress }, report),
  );
  const { community } = content;
  const publicFiles = listPublicFiles(siteDir);
  const origin = {
    content: hashOfContent(content) + hashOf(takenPaths(publicFiles)),
    address: (host ?? '') + base,
  };
  checkOrigins(means.shares, origin);
  const portion = portionOf(community, share);

  // Also after an error, so that one run lists all problems.
  const setup = { siteDir, base, siteUrl };
  const rendered = await phase('Markdown', (progress) =>
    renderSite(portion, { ...means, setup, content, progress, makesPages: true }),
  );
  means.store.commit();
  await means.workers.freeMemory();
  const ofContent = groupWarnings(
    [...inFileOrder(report.problems), ...rendered.problems],
    community,
  );
  const problems = [...ofContent, ...publicFiles.problems];
  if (problems.some(isError)) throw new ContentError(problems);
  // The merge lists those of all shares.
  if (!share) request.onWarnings(problems);
  return { content, origin, portion, rendered, publicFiles, bundling };
}

/** Throws where the content has errors. */
export async function runSteps(request: BuildRequest, means: Means): Promise<BuildSummary> {
  const { outDir, share, phase } = request;
  const { store, outputFile, workers } = means;
  const ready = await readAndRender(request, means);
  const { origin, portion, rendered } = ready;

  const indexing = startIndexing(portion.indexed, {
    ...means,
    rendered,
    members: portion.shards,
  });
  const bundle = await phase('bundle', () => ready.bundling);
  const last = await phase('last output', means.lastOutput);
  if (!last) Store.remove(outputFile);
  const outputStore = Store.open(outputFile);
  try {
    const output = new NextOutput(outDir, outputStore, last);
    const writer = await siteWriter({
      ...means,
      ...ready,
      contentKey: hashOf(origin),
      indexing,
      bundle,
      output,
    });
    await phase('pages', writer.writePages);
    await workers.freeMemory();
    // The lists leave much garbage, and the index needs its memory outside the heap.
    if (workers.isForLargeSite) shrinkHeap();
    rendered.saveCache();
    await phase('search', writer.writeIndex);

    const { written, ...size } = await phase('publish', () => {
      store.commit();
      removeShareFile(outDir);
      const published = output.publish(rendered.site.routes.base);
      if (share) {
        writeShareFile(outDir, {
          ...ready,
          description: { ...share, ...origin },
          store,
          outputStore,
        });
      }
      return published;
    });
    const sizeWarning = share ? null : hostCapWarning(size, rendered.site.routes.compact);
    return { files: size.files, written, sizeWarning };
  } finally {
    outputStore.close();
  }
}
