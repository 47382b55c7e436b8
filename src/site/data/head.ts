import type { Feature } from '../../markdown/rendered.ts';
import type { Link } from '../../model/settings.ts';
import type { Meta } from '../page.ts';
import type { Frame } from './frame.ts';

export interface Head {
  readonly title: string;
  readonly description: string;
  readonly canonicalUrl: string | null;
  readonly openGraph: readonly (readonly [property: string, content: string])[];
  /** The page's own feed, then the site's. */
  readonly feeds: readonly Link[];
  readonly widgetFeatures: readonly Feature[];
}

export function headOf(frame: Frame, meta: Meta): Head {
  const title = meta.title ?? frame.title;
  const description = [meta.description, frame.description].find(Boolean) ?? title;
  const canonicalUrl = meta.canonical === undefined ? null : (frame.host ?? '') + meta.canonical;
  const openGraph = {
    'og:type': meta.structuredData ? 'article' : 'website',
    'og:site_name': frame.title,
    'og:title': title,
    'og:description': description,
    ...(frame.host && canonicalUrl && { 'og:url': canonicalUrl }),
    ...(frame.host && frame.logoUrl && { 'og:image': frame.host + frame.logoUrl }),
  };
  return {
    title: meta.title === null ? frame.title : `${meta.title} – ${frame.title}`,
    description,
    canonicalUrl,
    openGraph: Object.entries(openGraph),
    feeds: [...(meta.feed ? [meta.feed] : []), { name: frame.title, url: frame.feedUrl }],
    widgetFeatures: (meta.features ?? []).filter((feature) => feature !== 'math'),
  };
}
