import { readFileSync } from 'node:fs';
import type { Listings } from '../loader/folder/site-folder.ts';
import { ContentError, isError } from '../model/problem.ts';
import { filesIn, putFolder } from './folders.ts';
import { Project } from './in-memory/site-opener.ts';
import { putEditionFiles, startIndexing } from './in-memory/publishing.ts';
import type { PageRenderer } from './rendering/page-renderer.ts';
import type { PublicFiles } from './output/public-files.ts';
import type { BuildRecord } from './record.ts';
import type { BuildRequest } from './request.ts';
import { stagePages } from './stage-pages.ts';
import type { Stage } from './stage.ts';

interface BuildParts {
  readonly cacheDir: string;
  readonly listings: Listings;
  readonly statics: PublicFiles;
  readonly pageRenderer: PageRenderer;
  /** Holds the scripts and styles, once the bundle is at hand. */
  readonly assetFolder: Promise<string>;
  readonly stage: Stage;
}

/** Gathers every file of the site in the stage. Throws where the content has errors. */
export async function stageSite(
  { siteDir, base, siteUrl, phase, onWarnings }: BuildRequest,
  { cacheDir, listings, statics, pageRenderer, assetFolder, stage }: BuildParts,
): Promise<Pick<BuildRecord, 'warnings' | 'widgetModules'>> {
  const project = new Project({ siteDir, cacheDir, listings, base, siteUrl });
  const draft = await phase('read', (report) => project.read(undefined, report));
  // First, since the first to claim a path keeps it.
  for (const [path, file] of statics.files) stage.put(path, readFileSync(file));
  // Without it, GitHub Pages leaves out `_astro/`.
  stage.put('.nojekyll', '');
  const index = draft.problems.some(isError)
    ? null
    : startIndexing(draft.site, cacheDir, stage.put);

  // Also after an error, so that one run lists all problems.
  const edition = await phase('Markdown', (report) => project.render(draft, report));
  const { site, widgetModules } = edition;
  const problems = [...edition.problems, ...statics.problems];
  if (!index || problems.some(isError)) throw new ContentError(problems);
  onWarnings(problems);

  const assets = await phase('bundle', async () => {
    putFolder(await assetFolder, stage.put);
    return filesIn(await assetFolder).sort();
  });
  const { rendering } = await phase('pages', (report) =>
    stagePages(site, { pageRenderer, assets, stage }, report),
  );
  await phase('feeds and forwards', () => putEditionFiles(edition, stage.put));
  project.saveCache();
  await phase('search', () => index);
  await phase('last pages', () => Promise.all(rendering));
  return { warnings: problems, widgetModules };
}
