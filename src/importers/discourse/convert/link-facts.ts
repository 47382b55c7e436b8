import type { Element } from 'hast';
import { fromHtml } from 'hast-util-from-html';
import { isWebUrl } from '../../../loader/schemas/addresses.ts';
import { elementsIn, hasClass, textIn } from '../../../markdown/html/nodes.ts';
import { previewOf } from './previews.ts';

type Table = Record<string, string>;
type Pair = [string, string];

const digits = '0123456789abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ';

/** An upload's token is the SHA-1 of its file, in base 62. */
function sha1Of(token: string): string {
  const value = Array.from(token).reduce(
    (sum, digit) => sum * 62n + BigInt(digits.indexOf(digit)),
    0n,
  );
  return value.toString(16).padStart(40, '0');
}

function uploads(raw: string, elements: readonly Element[], origin: string | undefined): Pair[] {
  const urls = elements.flatMap(({ properties: { href, src, dataVideoSrc } }) =>
    [href, src, dataVideoSrc].filter((url) => typeof url === 'string'),
  );
  return Array.from(raw.matchAll(/upload:\/\/([a-z\d]{1,27})(?:\.[a-z\d]+)*/gi)).flatMap(
    ([typed, token = '']): Pair[] => {
      const copies = urls.filter((url) => url.includes(sha1Of(token)));
      const best = copies.find((url) => !url.includes('/optimized/')) ?? copies[0];
      const url =
        best && URL.parse(origin ? best : best.replace(/^\/\//, 'https://'), origin)?.href;
      return url && isWebUrl(url) ? [[typed, url]] : [];
    },
  );
}

/** What is left of an address when Discourse respells it in a preview. */
function identityOf(url: string): string {
  const video = /youtu(?:\.be\/|be\.com\/.*?(?:v=|shorts\/|embed\/))([\w-]{11})/.exec(url)?.[1];
  const topic = /\/t\/(?:(?!\d+(?:\/|$))[^/]+\/)?(\d+)/.exec(url)?.[1];
  return video ?? topic ?? url.replace(/^https?:\/\/(?:www\.)?|\/$/g, '');
}

const bareUrl = /(?<!\]\(|\]: |=["']?)\bhttps?:\/\/[^\s<>"[\]]+/g;

function titles(raw: string, elements: readonly Element[]): Pair[] {
  const previews = elements.flatMap((node) => previewOf(node) ?? []);
  const byIdentity = new Map(previews.map(({ url, title }) => [identityOf(url), title]));
  return (raw.match(bareUrl) ?? []).flatMap((found): Pair[] => {
    const spellings = [found, found.replace(/[.,;:!?)*_']{1,20}$/, '')];
    const url = spellings.findLast((each) => byIdentity.get(identityOf(each)));
    return url ? [[url, byIdentity.get(identityOf(url)) ?? url]] : [];
  });
}

/** Newer forums show a category's name in place of its `#slug`. */
function hashtags(elements: readonly Element[]): Pair[] {
  return elements
    .filter((node) => hasClass(node, 'hashtag-cooked'))
    .map((node): Pair => [`#${String(node.properties.dataSlug)}`, textIn(node).trim()])
    .filter(([, name]) => name !== '');
}

const tableOf = (pairs: Pair[]): Table | undefined =>
  pairs.length > 0 ? Object.fromEntries(pairs) : undefined;

/** What only the forum knew of a post's links, taken from the HTML that it showed. */
export function linkFacts(
  raw: string,
  cooked: string,
  origin: string | undefined,
): { linkTitles?: Table; linkTargets?: Table } {
  // Most posts have none, and parsing HTML costs more than all the rest.
  const mayHaveTitles = raw.includes('://') && /onebox|lazyYT|lazy-video|data-topic/.test(cooked);
  if (!mayHaveTitles && !raw.includes('upload://') && !cooked.includes('hashtag-cooked')) return {};
  const elements = elementsIn(fromHtml(cooked, { fragment: true }));
  return {
    linkTitles: tableOf([...titles(raw, elements), ...hashtags(elements)]),
    linkTargets: tableOf(uploads(raw, elements, origin)),
  };
}
