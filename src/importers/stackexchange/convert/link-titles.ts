import { textFromHtml } from '../../html/markdown.ts';

type Entry = [url: string, title: string];

// Not the target of `[text](…)`, `[label]: …` or an attribute. As a link's text, it counts.
const bareUrl = /(?<!\]\(\s{0,3}<?|\]:\s{0,3}<?|=["'])\bhttps?:\/\/[^\s<>"[\]]+/g;
const finalPunctuation = /[.,;:!?)*_'`]{1,20}$/;
const plainLink = /<a href="([^"<>]+)"[^<>]*>([^<]+)<\/a>/g;
const linkText = /\[([^[\]]+)\]|>([^<>]+)<\/a>/g;

/** Stack Exchange later rewrote links in its HTML: to https, and from `meta.x.` to `x.meta.`. */
function destination(url: string): string {
  const [, host = '', rest = ''] = /^https?:\/\/([^/]*)(.*)/s.exec(url) ?? [];
  return host.toLowerCase().split('.').sort().join('.') + rest.replaceAll('&amp;', '&');
}

const letters = (text: string): string => text.replace(/[^\p{L}\p{N}]/gu, '');

function titlesOfBareUrls(markdown: string, html: string): Entry[] {
  const urls = markdown.match(bareUrl)?.map((url) => url.replace(finalPunctuation, ''));
  if (!urls) return [];
  const links = Map.groupBy(html.matchAll(plainLink), ([, href = '']) => destination(href));
  const typed = new Set(
    Array.from(markdown.matchAll(linkText), ([, label, anchor]) => letters(label ?? anchor ?? '')),
  );
  return [...new Set(urls)].flatMap((url): Entry[] => {
    const shown = (links.get(destination(url)) ?? []).map(([, , text = '']) => text);
    const texts = shown.filter((text) => !/^https?:\/\//.test(text)).map(textFromHtml);
    // The same URL may also be linked with words of the author's, which may even be its title.
    const title =
      texts.find((text) => !typed.has(letters(text))) ??
      (shown.length > 1 && texts.length === shown.length ? texts[0] : undefined);
    return title ? [[url, title]] : [];
  });
}

/** Since 2017, Stack Exchange shows an image that is not on https as a link with its address. */
function imagesShownAsText(markdown: string, html: string): Entry[] {
  if (!/!\[|<img/i.test(markdown)) return [];
  return Array.from(html.matchAll(plainLink))
    .flatMap(([, , text = '']) => / (http:\/\/\S+)\s*$/.exec(text)?.[1] ?? [])
    .map((url) => url.replaceAll('&amp;', '&'))
    .map((url) => [url, url]);
}

/** What `html` shows as text where `markdown` has only a URL. */
export function linkTitles(markdown: string, html: string): Record<string, string> | undefined {
  const entries = [...imagesShownAsText(markdown, html), ...titlesOfBareUrls(markdown, html)];
  return entries.length > 0 ? Object.fromEntries(entries) : undefined;
}
