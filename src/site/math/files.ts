import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import type { SiteFile } from '../files/site-file.ts';
import type { Site } from '../site.ts';
import { mathFolder, mathStylesUrl } from './address.ts';

// Every browser that the site's own styles work in reads WOFF2.
const olderFormats = /,url\([^)]+\.(?:woff|ttf)\) format\("\w+"\)/g;

/**
 * The style sheet and the fonts of formulas. They do not pass through Vite, which would copy them
 * into sites without math, and inline the small fonts against the content security policy.
 */
export function mathFiles({ community, routes }: Site): SiteFile[] {
  if (!community.settings.math) return [];
  const katexStyles = createRequire(import.meta.url).resolve('katex/dist/katex.min.css');
  const fonts = join(dirname(katexStyles), 'fonts');
  const styles = (): string =>
    readFileSync(katexStyles, 'utf8').replace(olderFormats, '') +
    readFileSync(join(import.meta.dirname, 'formulas.css'), 'utf8');
  return [
    { url: mathStylesUrl(routes), content: styles },
    ...readdirSync(fonts)
      .filter((name) => name.endsWith('.woff2'))
      .map((name) => ({
        url: routes.at(`${mathFolder}fonts/${name}`),
        content: () => readFileSync(join(fonts, name)),
      })),
  ];
}
