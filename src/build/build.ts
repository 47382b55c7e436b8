import { hash } from 'node:crypto';
import { existsSync, mkdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { contentFingerprint } from '../loader/fingerprint.ts';
import type { Listings } from '../loader/folder/site-folder.ts';
import { addressOf } from './address.ts';
import { filesIn } from './folders.ts';
import { scratchFolder } from './scratch.ts';
import { cacheFolder } from './cache/cache-folder.ts';
import { commit, settle } from './output/commit.ts';
import { collectGarbageSooner } from './heap.ts';
import { lock } from './lock.ts';
import { PageRenderer } from './rendering/page-renderer.ts';
import { type PublicFiles, publicFiles } from './output/public-files.ts';
import { type BuildRecord, RecordFile } from './record.ts';
import type { BuildRequest } from './request.ts';
import { beside, Stage } from './stage.ts';
import { stampOf } from './output/stamp.ts';

export interface BuildSummary {
  readonly files: number;
  readonly written: number;
}

/** Changes whenever the output could. */
async function inputsOf(
  { siteDir, base, siteUrl, defaultSiteUrl }: BuildRequest,
  { files, problems }: PublicFiles,
  widgetModules: readonly string[],
  listings: Listings,
): Promise<string> {
  const widgets = join(siteDir, 'widgets');
  const names = existsSync(widgets) ? filesIn(widgets) : [];
  const stamps = [...files.values(), ...widgetModules].map((file) => [file, stampOf(file)]);
  const content = await contentFingerprint(siteDir, listings);
  return hash(
    'sha1',
    JSON.stringify([
      base,
      siteUrl,
      defaultSiteUrl,
      content,
      names,
      [...files.keys()],
      stamps,
      problems,
    ]),
  );
}

function isIntact({ files }: BuildRecord, outDir: string): boolean {
  return files.every(([path, [, stamp]]) => stampOf(join(outDir, path)) === stamp);
}

/** Builds a site that is no Astro project. Until all is done, the last output stays as it is. */
export async function buildSite(request: BuildRequest): Promise<BuildSummary> {
  const { siteDir, outDir } = request;
  const cacheDir = cacheFolder(siteDir);
  mkdirSync(dirname(outDir), { recursive: true });
  for (const file of [join(cacheDir, 'lock'), beside(outDir, 'lock')]) {
    await lock(file, () => {
      request.onWait(file);
    });
  }
  settle(outDir);

  const recordFile = new RecordFile(cacheDir);
  const last = recordFile.describing(outDir);
  const statics = publicFiles(siteDir);
  const listings: Listings = new Map();
  // Taken before anything is read, so that an edit made during the build shows in the next.
  const inputs = await inputsOf(request, statics, last?.widgetModules ?? [], listings);
  if (last?.inputs === inputs && isIntact(last, outDir)) {
    request.onWarnings(last.warnings);
    return { files: last.files.length, written: 0 };
  }

  collectGarbageSooner();
  const pageRenderer = new PageRenderer();
  try {
    const stage = new Stage(outDir, new Map(last?.files));
    // Astro needs only the base, so it starts while the posts are being read.
    const { statedUrl } = await import('../loader/stated-url.ts');
    const siteUrl = request.siteUrl ?? statedUrl(siteDir, listings) ?? request.defaultSiteUrl;
    const { base } = addressOf({ ...request, siteUrl }, null);
    const setup = { siteDir, base, projectFolder: scratchFolder(), pageFolder: stage.folder };
    const assetFolder = pageRenderer.ask('setup', setup);
    const parts = { cacheDir, listings, statics, pageRenderer, assetFolder, stage };
    const { stageSite } = await import('./stage-site.ts');
    const facts = await stageSite({ ...request, base, siteUrl }, parts);
    await request.phase('publish', () => {
      const { digest } = stage.seal(base);
      recordFile.remove();
      commit(stage, last && last.files.map(([path]) => path));
      recordFile.save({ ...facts, digest, inputs, files: [...stage.files] });
    });
    return { files: stage.files.size, written: stage.changed.size };
  } finally {
    pageRenderer.stop();
  }
}
