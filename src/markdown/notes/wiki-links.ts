import { playerFor } from '../../model/players.ts';
import { replaceOutsideCode } from '../../model/outside-code.ts';

/** Marks an address that names a note or a file, wherever in its folder that lies. */
export const wikiScheme = 'wiki:';

const embedMark = '?embed';

/** Whether an address was written as `![[Note]]`. */
export function isEmbed(url: string): boolean {
  return url.startsWith(wikiScheme) && url.replace(/#.*/, '').endsWith(embedMark);
}

const image = /\.(?:png|apng|jpe?g|gif|webp|avif|bmp|ico|svg)$/i;
const size = /^(\d{1,5})(?:x(\d{1,5}))?$/;

// `[[1]](url)` and `[[1]][name]` are ordinary links, and `[[ -f x ]]` is a shell's test.
const wikiLink = String.raw`(?<![\\[])(!?)\[\[(?![\s:])([^[\]\n]{1,500})\]\](?!\(|\[[^[^])`;

function encode(text: string): string {
  return encodeURIComponent(text.toWellFormed()).replace(
    /[()*!'~_]/g,
    (mark) => `%${mark.charCodeAt(0).toString(16)}`,
  );
}

/** Of several headings, as in `Note#Part#Detail`, the last one counts. */
export function wikiUrl(target: string, query = ''): string {
  const [name = '', ...headings] = target.split('#').map((part) => part.trim());
  const heading = headings.at(-1)?.replace(/^\^/, '');
  const fragment = heading ? `#${encode(heading)}` : '';
  return name === '' ? fragment : wikiScheme + encode(name) + query + fragment;
}

function asText(label: string): string {
  return label.replace(/[\\`*_[\]<>&|~$"]/g, (mark) => `&#${mark.charCodeAt(0)};`);
}

function embed(target: string, options: readonly string[]): string {
  const [, width, height = ''] = size.exec(options.at(-1) ?? '') ?? [];
  const name = target.replace(/^.*\/|\.\w+$/g, '');
  const alt = asText(options.slice(0, width ? -1 : undefined).join(' ') || name);
  if (!width) return `![${alt}](${wikiUrl(target)})`;
  // An element that stands alone on its line would make HTML of the lines below it.
  return `<span><img src="${wikiUrl(target)}" alt="${alt}" width="${width}" height="${height}"></span>`;
}

/** Writes `[[Note#Heading|label]]` and `![[image.png]]` as Markdown. An embedded note is a marked link. */
export function withoutWikiLinks(markdown: string, formulas: string): string {
  if (!markdown.includes('[[')) return markdown;
  const definitions = markdown.matchAll(/^ {0,3}\[([^[\]\n]+)\]:/gm);
  const defined = new Set(Array.from(definitions, ([, name = '']) => name.toLowerCase()));
  const pattern = new RegExp(`${formulas}|${wikiLink}`, 'g');
  return replaceOutsideCode(markdown, pattern, ([typed, bang, inner]) => {
    if (inner === undefined || defined.has(inner.toLowerCase())) return typed;
    // Within a table, the bar is escaped.
    const [target = '', ...labels] = inner.split(/\\?\|/).map((part) => part.trim());
    const file = target.replace(/#.*/, '');
    if (bang && (image.test(file) || playerFor(file))) return embed(file, labels);
    const shown = target.split('#').filter(Boolean).join(' › ');
    return `[${asText(labels.join('|') || shown)}](${wikiUrl(target, bang ? embedMark : '')})`;
  });
}
