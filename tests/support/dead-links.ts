import { type DefaultTreeAdapterTypes, parse } from 'parse5';
import { filesOf, textOf } from './output.ts';

function scan(html: string) {
  const ids: string[] = [];
  const links: string[] = [];
  const errors: string[] = [];
  const pending: DefaultTreeAdapterTypes.Node[] = [
    parse(html, { onParseError: ({ code }) => errors.push(code) }),
  ];
  for (const node of pending) {
    if ('childNodes' in node) for (const child of node.childNodes) pending.push(child);
    for (const { name, value } of 'attrs' in node ? node.attrs : []) {
      if (name === 'id') ids.push(value);
      if (['href', 'src', 'action'].includes(name)) links.push(value);
      if (name === 'content' && value.startsWith('0;url=')) links.push(value.slice(6));
    }
  }
  // A control character that a user typed is text, and no fault of the markup.
  return { ids, links, errors: errors.filter((code) => !code.endsWith('-in-input-stream')) };
}

/** The links of a feed, those in its entries' HTML too, or of a sitemap. */
function scanXml(xml: string) {
  const links = xml.matchAll(/(?:href="|<loc>)([^"<]+)/g);
  return {
    ids: [],
    errors: [],
    links: Array.from(links, ([, link]) => link.replaceAll('&#x26;', '&')),
  };
}

/** Every link within a build that leads to no file or no id, every id that a page repeats, and faulty markup. */
export function deadLinks(out: string, base = '/') {
  const files = new Set(filesOf(out));
  const pages = new Map(
    [...files]
      .filter((path) => path.endsWith('.html'))
      .map((path) => [path, scan(textOf(out, path))]),
  );
  const feeds = [...files]
    .filter((path) => /(?:feed|sitemap.*)\.xml$/.test(path))
    .map((path) => [path, scanXml(textOf(out, path))] as const);
  const faults: string[] = [];
  for (const [path, { ids, links, errors }] of [...pages, ...feeds]) {
    for (const code of new Set(errors)) faults.push(`${path} has a ${code}`);
    if (new Set(ids).size < ids.length) faults.push(`${path} repeats an id`);
    const address = `http://site.test${base}${encodeURI(path).replace(/index\.html$/, '')}`;
    for (const link of new Set(links)) {
      const url = URL.parse(link, address);
      if (url?.host !== 'site.test') continue;
      const target = decodeURIComponent(
        url.pathname.replace(/\/$/, '/index.html').slice(base.length),
      );
      const fragment = decodeURIComponent(url.hash.slice(1));
      const isLive =
        url.pathname.startsWith(base) &&
        files.has(target) &&
        (fragment === '' || pages.get(target)?.ids.includes(fragment));
      if (!isLive) faults.push(`${path} → ${link}`);
    }
  }
  return { faults, pages: pages.size };
}
