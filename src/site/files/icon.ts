import { x } from 'xastscript';
import { avatarOf } from '../data/parts/avatar.ts';
import type { Site } from '../site.ts';
import type { SiteFile } from './site-file.ts';
import { xmlDocument } from './xml.ts';

/** The icon in the browser's tab, for a site without a logo. */
export function icon({ community, routes }: Site): SiteFile {
  const { initials, hue } = avatarOf(community.settings.title);
  const [initial] = initials;
  const letter = { x: 16, y: 23, fill: '#fff', 'text-anchor': 'middle' };
  const svg = x('svg', { xmlns: 'http://www.w3.org/2000/svg', viewBox: '0 0 32 32' }, [
    x('rect', { width: 32, height: 32, rx: 7, fill: `hsl(${hue} 55% 35%)` }),
    x('text', { ...letter, style: 'font: 600 20px sans-serif' }, initial),
  ]);
  return { url: routes.at('icon.svg'), content: () => xmlDocument(svg) };
}
