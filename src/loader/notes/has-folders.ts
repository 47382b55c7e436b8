import { findSiteFile } from '../folder/layout.ts';
import { SiteFolder } from '../folder/site-folder.ts';
import { limits } from '../limits.ts';
import { Report } from '../report.ts';
import { sharesSiteFolder } from './listing/find-tool.ts';
import { Repository } from './listing/repository.ts';

/** Whether `site.yaml` has the key. A build with nothing to do ends sooner than schemas load. */
export function hasFolders(disk: SiteFolder): boolean {
  const file = findSiteFile(disk);
  const text = file && disk.readText(file, limits.yamlBytes, new Report());
  return /(?:^|[{,])[ \t]*["']?folders["']?[ \t]*:/im.test(text ?? '');
}

/** False where `public/` is the output of the tool that the site's notes were written for. */
export function hasOwnPublicFolder(siteDir: string): boolean {
  return !hasFolders(new SiteFolder(siteDir)) || !sharesSiteFolder(new Repository(siteDir));
}
