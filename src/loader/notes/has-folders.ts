import { findSiteFile } from '../folder/layout.ts';
import { SiteFolder } from '../folder/site-folder.ts';
import { limits } from '../limits.ts';
import { Report } from '../report.ts';
import { Repository } from './listing/repository.ts';
import { useOfPublic } from './listing/site-folders.ts';

/** Whether `site.yaml` has the key. A build with nothing to do ends sooner than schemas load. */
function hasFolders(disk: SiteFolder): boolean {
  const file = findSiteFile(disk);
  const text = file && disk.readText(file, limits.yamlBytes, new Report());
  return /(?:^|[{,])[ \t]*["']?folders["']?[ \t]*:/im.test(text ?? '');
}

/** False where `public/` holds notes or another tool's output, so that copying it could publish drafts. */
export function hasOwnPublicFolder(siteDir: string): boolean {
  return !hasFolders(new SiteFolder(siteDir)) || useOfPublic(new Repository(siteDir)) === 'static';
}
