import { findSiteFile } from './folder/layout.ts';
import type { SiteFolder } from './folder/site-folder.ts';
import { limits } from './limits.ts';
import { Report, whole } from './report.ts';
import { siteSchema, type SiteData } from './schemas/site.ts';
import { YamlData } from './yaml/read.ts';

/** `site.yaml`, without reading any post. Loading the site reports what is wrong there. */
export function statedSettings(disk: SiteFolder): YamlData<SiteData> {
  const unheard = new Report();
  const file = findSiteFile(disk);
  const text = file && disk.readText(file, limits.yamlBytes, unheard);
  return new YamlData(text ?? '', whole(file?.path ?? 'content/site.yaml'), siteSchema, unheard);
}
