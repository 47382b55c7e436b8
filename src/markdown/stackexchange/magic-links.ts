import type { Link, Root } from 'mdast';
import { replaceInText } from '../syntax-nodes.ts';
import type { SayMarkdown } from '../words.ts';
import { canonicalHost, parseWebUrl } from './addresses.ts';

/** The link that the words in a pair of brackets stand for, if they are magic. */
export type Expand = (words: string) => Link | undefined;

function link(url: string, value: string): Link {
  return { type: 'link', url, children: [{ type: 'text', value }] };
}

/** The main site and the meta site of the origin, as URL prefixes; empty for the origin itself. */
function siblingsOf(origin: string | null): { main: string; meta: string } {
  const host = canonicalHost(parseWebUrl(origin ?? '')?.host ?? '');
  if (!host || host === 'meta.stackexchange.com') return { main: '', meta: '' };
  const main = host.replace(/(?<=^|\.)meta\./, '');
  if (main !== host) return { main: `https://${main}`, meta: '' };
  const meta = host.replace(/^([^.]+\.(?=[^.]+\.))?/, '$1meta.');
  return { main: '', meta: `https://${meta}` };
}

/** `[tag:x]` names a tag of the main site, even on its meta; `[meta-tag:x]` one of the meta. */
export function tagLinks(origin: string | null): Expand {
  const sites = siblingsOf(origin);
  return (words) => {
    const [, meta, name] =
      /^(meta-)?tag:([\p{L}\p{M}\p{N}#+._-]+)$/u.exec(words.toLowerCase()) ?? [];
    if (!name) return undefined;
    const site = meta ? sites.meta : sites.main;
    const url = `${site}/questions/tagged/${encodeURIComponent(name)}`;
    return { ...link(url, name), data: { hProperties: { className: ['post-tag'] } } };
  };
}

const example = ['https://stackoverflow.com/help/minimal-reproducible-example', 'example'] as const;

const helpLinks = new Map(
  Object.entries({
    about: ['/tour', 'about'],
    answer: ['/help/how-to-answer', 'answer'],
    ask: ['/help/how-to-ask', 'ask'],
    chat: ['https://chat.stackexchange.com', 'chat'],
    faq: ['/help', 'faq'],
    help: ['/help', 'help'],
    tour: ['/tour', 'tour'],
    mcve: example,
    mre: example,
    reprex: example,
  } as const),
);

const siteLinks = new Map<string, readonly [url: string, text: string]>([
  ['so', ['https://stackoverflow.com', 'Stack Overflow']],
  ['su', ['https://superuser.com', 'Super User']],
  ['sf', ['https://serverfault.com', 'Server Fault']],
  ['au', ['https://askubuntu.com', 'Ask Ubuntu']],
  ['ubuntu.se', ['https://askubuntu.com', 'Ask Ubuntu']],
  ['a51', ['https://area51.stackexchange.com', 'Area 51']],
  ['se', ['https://stackexchange.com', 'Stack Exchange']],
  ['metaso', ['https://meta.stackoverflow.com', 'Meta Stack Overflow']],
  ['meta.so', ['https://meta.stackoverflow.com', 'Meta Stack Overflow']],
  ['meta.se', ['https://meta.stackexchange.com', 'Meta Stack Exchange']],
]);

/** The shorthands of comments, such as `[edit]`, `[help/on-topic]` and `[unix.se]`. */
export function commentLinks(origin: string | null, postId: string, say: SayMarkdown): Expand {
  const sites = siblingsOf(origin);
  const toTag = tagLinks(origin);
  return (typed) => {
    const words = typed.toLowerCase();
    const help = helpLinks.get(words);
    if (help) return link(help[0], say(`markdown.link.${help[1]}`));
    const fixed = siteLinks.get(words);
    if (fixed) return link(...fixed);
    if (words === 'edit') return link(`/posts/${encodeURIComponent(postId)}/edit`, typed);
    if (words === 'main' || words === 'meta') return link(`${sites[words]}/`, typed);
    if (/^help\/[\w-]+$/.test(words)) return link(`/${words}`, say('markdown.link.help'));
    const site = /^([a-z\d]+(?:\.meta)?)\.se$/.exec(words)?.[1];
    return site ? link(`https://${site}.stackexchange.com`, typed) : toTag(typed);
  };
}

/** Replaces magic words in brackets. Within a link, only their text is kept. */
export function expandMagicLinks(tree: Root, expand: Expand): void {
  replaceInText(tree, /\[([^[\]\s]{1,80})\]/g, ([, words = ''], { type }) => {
    const magic = expand(words);
    if (!magic) return null;
    return type === 'link' || type === 'linkReference' ? magic.children : [magic];
  });
}
