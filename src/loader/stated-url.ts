import { type Listings, SiteFolder } from './folder/site-folder.ts';
import { statedSettings } from './stated-settings.ts';

export function statedUrl(siteDir: string, listings?: Listings): string | null {
  return statedSettings(new SiteFolder(siteDir, listings)).data.url ?? null;
}
