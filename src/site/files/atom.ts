import type { Element } from 'xast';
import { x } from 'xastscript';
import type { Instant } from '../../model/instant.ts';
import { absoluteUrl, type Site } from '../site.ts';
import { xmlDocument } from './xml.ts';

export const mostEntries = 30;

// Atom needs a date everywhere, and the clock would make two builds differ.
export const undated = '1970-01-01T00:00:00.000Z';

/** Atom needs an absolute id, even from a site that does not know its address. */
export function idOf(site: Site, path: string): string {
  return site.host ? site.host + path : `urn:responsa:${path}`;
}

interface Feed {
  readonly url: string;
  /** That of the page which lists the same. */
  readonly pageUrl: string;
  readonly title: string;
  /** When each entry last changed. */
  readonly dates: readonly (Instant | null)[];
  readonly entries: readonly Element[];
}

export function feedDocument(site: Site, { url, pageUrl, title, dates, entries }: Feed): string {
  const updated = dates.map((date) => date ?? undated).sort();
  return xmlDocument(
    x('feed', { xmlns: 'http://www.w3.org/2005/Atom', 'xml:lang': site.wording.language }, [
      x('id', idOf(site, url)),
      x('title', title),
      x('updated', updated.at(-1) ?? undated),
      x('link', { rel: 'self', href: absoluteUrl(site, url) }),
      x('link', { rel: 'alternate', href: absoluteUrl(site, pageUrl) }),
      ...entries,
    ]),
  );
}
