// A build from start to end: read, render, write and index, and publish.
import { listSite } from '../loader/documents/site-listing.ts';
import { SiteFolder } from '../loader/folder/site-folder.ts';
import { inFileOrder, Report } from '../loader/report.ts';
import { groupWarnings } from '../model/grouped-warnings.ts';
import { ContentError, isError } from '../model/problem.ts';
import { addressOf } from './address.ts';
import { getBundle } from './bundle/get-bundle.ts';
import { hashOf } from './cache/encodings.ts';
import { Store } from './cache/store.ts';
import { collectGarbageSooner } from './heap.ts';
import { hostCapWarning } from './host-caps.ts';
import { startIndexing } from './indexing/index-shards.ts';
import { startChecking } from './output/last-output.ts';
import { NextOutput } from './output/next-output.ts';
import { publicFiles as listPublicFiles, takenPaths } from './output/public-files.ts';
import { hashOfContent, readContent } from './reading/read-content.ts';
import { renderSite } from './rendering/render-site.ts';
import type { BuildRequest, BuildSummary } from './request.ts';
import { checkOrigins, type OpenedShare } from './shares/opened-shares.ts';
import { portionOf } from './shares/portion.ts';
import { removeShareFile, writeShareFile } from './shares/share-file.ts';
import type { Workers } from './workers/workers.ts';
import { siteWriter } from './writing/site-writer.ts';

export interface Means {
  readonly store: Store;
  /** That of the store which describes the output. */
  readonly outputFile: string;
  readonly workers: Workers;
  /** Empty unless this is a merge. */
  readonly shares: readonly OpenedShare[];
  /** Tells that the build has ended. */
  readonly signal: AbortSignal;
}

/** Throws where the content has errors. */
export async function runSteps(request: BuildRequest, means: Means): Promise<BuildSummary> {
  const { siteDir, outDir, share, phase } = request;
  const { store, outputFile, workers, shares, signal } = means;
  const finishChecking = startChecking({ outDir, file: outputFile }, workers);
  const [disk, report] = [new SiteFolder(siteDir), new Report()];
  const listing = listSite(disk, report);
  collectGarbageSooner(listing.sources.length);
  const siteUrl = request.siteUrl ?? listing.site.data.url ?? request.defaultSiteUrl;
  const { host, base } = addressOf({ base: request.base, siteUrl }, null);
  // Astro needs only the base, so it works while the posts are being read.
  const bundling = getBundle({ siteDir, base }, signal);

  const content = await phase('read', (progress) =>
    readContent({ ...means, disk, listing, progress }, report),
  );
  const { community } = content;
  const publicFiles = listPublicFiles(siteDir);
  const origin = {
    content: hashOfContent(content) + hashOf(takenPaths(publicFiles)),
    address: (host ?? '') + base,
  };
  checkOrigins(shares, origin);
  const portion = portionOf(community, share);

  // Also after an error, so that one run lists all problems.
  const setup = { siteDir, base, siteUrl };
  const rendered = await phase('Markdown', (progress) =>
    renderSite(portion, { ...means, setup, content, progress }),
  );
  store.commit();
  const problems = [
    ...groupWarnings([...inFileOrder(report.problems), ...rendered.problems], community),
    ...publicFiles.problems,
  ];
  if (problems.some(isError)) throw new ContentError(problems);
  // The merge lists those of all shares.
  if (!share) request.onWarnings(problems);

  const finishIndexing = startIndexing(portion.indexed, {
    ...means,
    rendered,
    members: portion.shards,
  });
  const bundle = await phase('bundle', () => bundling);
  const last = await finishChecking();
  if (!last) Store.remove(outputFile);
  const outputStore = Store.open(outputFile);
  signal.addEventListener('abort', () => {
    outputStore.close();
  });
  const output = new NextOutput(outDir, outputStore, last);
  const contentKey = origin.content + base;
  const writer = await siteWriter({
    ...means,
    rendered,
    portion,
    contentKey,
    bundle,
    publicFiles,
    output,
  });
  await phase('pages', writer.writePages);
  rendered.saveCache();
  await phase('search', async (progress) => writer.writeIndex(await finishIndexing(progress)));

  const { files, bytes, written } = await phase('publish', () => {
    store.commit();
    removeShareFile(outDir);
    const published = output.publish(base);
    if (share)
      writeShareFile(outDir, {
        description: { ...share, ...origin },
        portion,
        content,
        store,
        outputStore,
      });
    return published;
  });
  return {
    files,
    written,
    sizeWarning: share ? null : hostCapWarning({ files, bytes }, community.settings.compact),
  };
}
