import type { Tool } from '../../model/note.ts';
import { replaceOutsideCode } from '../../model/outside-code.ts';
import { wikiUrl } from './wiki-links.ts';

/** One of Liquid's or Hugo's tags that does its job here. Nothing is executed. */
interface TemplateTag {
  readonly pattern: string;
  /** Gives Markdown for the groups that `pattern` has captured. */
  readonly replace: (...groups: string[]) => string;
  /** Whether it counts only within a link's address. */
  readonly isInAddress?: boolean;
}

export interface Replacement {
  readonly typed: string;
  readonly shown: string;
}

// Bounds keep a body full of tags that never end from taking quadratic time.
const inTag = String.raw`(?:(?!\n\n|\`{3})[^]){0,600}?`;
const within = (name: string): string => String.raw`((?:(?!(?:\{%-?|\{\{<)\s*${name}\s)[^])*?)`;
const liquid = (inner: string): string => String.raw`\{%-?\s*${inner}\s*-?%\}`;
const hugo = (inner: string): string => String.raw`\{\{[<%]\s*${inner}\s*/?[>%]\}\}`;
const rawBlock = `${liquid('raw')}${within('raw')}${liquid('endraw')}`;
/** How Hugo and Zola are told to show a tag. */
const escapedTag = String.raw`(\{\{[<%]?|\{%)/\*(.{0,1000}?)\*/([>%]?\}\}|%\})`;
const anyTag = String.raw`\{\{${inTag}\}\}+|\{%${inTag}%\}`;

/** Text that Markdown and HTML both show as it is. */
function literal(text: string): string {
  return text.replace(/[\\`*_[\]<>&|~$={}"]/g, (mark) => `&#${mark.charCodeAt(0)};`);
}

function codeBlock(language: string, code: string): string {
  const longest = Math.max(2, ...(code.match(/^\s*`{3,}/gm) ?? []).map((run) => run.trim().length));
  const fence = '`'.repeat(longest + 1);
  const bare = code.replace(new RegExp(rawBlock, 'g'), '$1').replace(/^[ \t]*\n\s*\n/, '\n');
  if (!bare.includes('\n')) return `${fence} ${bare} ${fence}`;
  const margin = /\n([ \t>]*)$/.exec(bare)?.[1] ?? '';
  return `${fence}${language}\n${bare.replace(/^[ \t]*\n/, '').replace(/\n[\s>]*$/, '')}\n${margin}${fence}`;
}

function figure(attributes: string): string {
  const pairs = attributes.matchAll(/(\w+)=(?:"((?:[^"\\]|\\.)*)"|'([^']*)'|(\S+))/g);
  const stated = new Map(Array.from(pairs, ([, name, ...forms]) => [name, forms.join('')]));
  const get = (name: string): string => literal(stated.get(name)?.replaceAll('\\"', '"') ?? '');
  const image = `<img src="${get('src')}" alt="${get('alt') || get('caption')}" width="${get('width')}">`;
  const linked = stated.has('link') ? `<a href="${get('link')}">${image}</a>` : image;
  const caption = ['title', 'caption', 'attr'].map(get).filter(Boolean).join(' — ');
  return `<figure>${linked}${caption && `<figcaption>${caption}</figcaption>`}</figure>\n`;
}

const templateTags: readonly TemplateTag[] = [
  { pattern: escapedTag, replace: (...parts) => literal(parts.join('')) },
  {
    pattern: `${liquid(String.raw`highlight\s+([\w+#.-]+)[^%]*?`)}${within('highlight')}${liquid('endhighlight')}`,
    replace: codeBlock,
  },
  {
    pattern: `${hugo(String.raw`highlight\s+"?([\w+#.-]+)${inTag}`)}${within('highlight')}${hugo('/highlight')}`,
    replace: codeBlock,
  },
  {
    pattern: rawBlock,
    replace: (text) => replaceOutsideCode(text, new RegExp(anyTag, 'g'), ([tag]) => literal(tag)),
  },
  { pattern: hugo(String.raw`figure\s(${inTag})`), replace: figure },
  {
    pattern: hugo(String.raw`(?:rel)?ref\s+(?:path=)?(?:["\`]([^"\`\n]*)["\`]|(\S+?))`),
    replace: (quoted, bare) => wikiUrl(quoted || bare),
    isInAddress: true,
  },
  {
    pattern: liquid(String.raw`(?:post_url|link)\s+([^\s%]+)`),
    replace: wikiUrl,
    isInAddress: true,
  },
  // The site's own address: before a path, a tag, or nothing.
  {
    pattern: String.raw`\{\{\s*site\.(?:base)?url\s*\}\}(?:/(?=\{[{%]))?(?=[/{])`,
    replace: () => '',
    isInAddress: true,
  },
  { pattern: String.raw`\{\{\s*site\.(?:base)?url\s*\}\}`, replace: () => '/', isInAddress: true },
  {
    pattern: String.raw`\{\{\s*["']/?([^"'\s]*)["']\s*\|\s*(?:(?:relative|absolute)_url|prepend:\s*site\.baseurl)\s*\}\}`,
    replace: (path) => `/${path}`,
    isInAddress: true,
  },
];

const inAddress = String.raw`(?<=(?:\][(:][ \t<]{0,9}|(?:href|src)=["'])(?:\{\{[^{}]{0,40}\}\}/?){0,2})`;
const known = templateTags.map(({ pattern, replace, isInAddress }) => ({
  pattern: new RegExp((isInAddress ? inAddress : '') + pattern, 'y'),
  replace,
}));
const unknown = new RegExp(anyTag, 'y');

/** What does a tag's job, if this is one that has a job here. */
export function knownTagAt(markdown: string, index: number): Replacement | null {
  for (const { pattern, replace } of known) {
    pattern.lastIndex = index;
    const [typed, ...groups] = pattern.exec(markdown) ?? [];
    if (typed !== undefined) {
      return { typed, shown: replace(...Array.from(groups, (group?: string) => group ?? '')) };
    }
  }
  return null;
}

export function otherTagAt(markdown: string, index: number): Replacement | null {
  unknown.lastIndex = index;
  const [typed] = unknown.exec(markdown) ?? [];
  return typed === undefined ? null : { typed, shown: literal(typed) };
}

/** Takes out of code what authors write there so that their tool leaves its braces alone. */
export function withoutEscapes(markdown: string, tool: Tool): string {
  if (tool === 'hugo' || tool === 'zola') {
    return markdown.replace(new RegExp(escapedTag, 'g'), '$1$2$3');
  }
  if (tool !== 'jekyll') return markdown;
  const ownLines = String.raw`^[ \t]*${liquid('raw')}\n${within('raw')}^[ \t]*${liquid('endraw')}\n`;
  return markdown.replace(new RegExp(`${ownLines}|${rawBlock}`, 'gm'), '$1$2');
}
