import GithubSlugger, { slug } from 'github-slugger';
import type { Element } from 'hast';
import type { Heading } from '../rendered.ts';
import { scopedId } from '../scope.ts';
import type { SayMarkdown } from '../words.ts';
import { element, textIn } from './nodes.ts';

export interface Anchors {
  readonly headings: readonly Heading[];
  /** The unscoped id for each name that a `#fragment` may use. */
  readonly names: ReadonlyMap<string, string>;
}

export function depthOf({ tagName }: Element): number {
  return /^h[1-6]$/.test(tagName) ? Number(tagName.charAt(1)) : 0;
}

const emoji = /[\p{Extended_Pictographic}\p{Regional_Indicator}]+/u;
/** Stands in a name for an emoji, which Zola and others spell out: 🦀 is `crab`. */
const anyWords = '\0';

/** Gives headings ids as GitHub does, and puts those and the author's own ids in `scope`. */
export function assignAnchors(elements: readonly Element[], scope: string): Anchors {
  const slugger = new GithubSlugger();
  const slugs = new Map<string, string>();
  const typed = new Map<string, string>();
  const spelledOut = new Map<string, string>();
  const headings: Heading[] = [];
  const outline: number[] = [];

  for (const node of elements) {
    const { properties } = node;
    const depth = depthOf(node);
    const given = properties.id ?? properties.name ?? '';
    delete properties.id;
    delete properties.name;
    const title = depth > 0 ? textIn(node).replace(/\s+/g, ' ').trim() : '';
    if (!given && !title) continue;

    const name = slugger.slug(slug(given || title) || 'section');
    slugs.set(name, name);
    if (given && !typed.has(given)) typed.set(given, name);
    const id = scopedId(scope, name);
    properties.id = id;
    if (!title) continue;

    if (emoji.test(title)) spelledOut.set(title.split(emoji).map(lettersOf).join(anyWords), name);
    headings.push({ depth, id, text: title });
    // Authors pick a heading for its size. Screen readers get an outline without gaps, below the h1.
    while ((outline.at(-1) ?? 0) >= depth) outline.pop();
    const level = outline.push(depth) + 1;
    if (level !== depth) properties.ariaLevel = level;
  }
  // An id that was typed, or a footnote's, goes before a heading of the same name.
  return { headings, names: new Map([...slugs, ...typed, ...spelledOut]) };
}

/** Site generators differ in what they make of a heading's punctuation and accents. */
function lettersOf(name: string): string {
  return name
    .normalize('NFD')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, '');
}

function fits(pattern: string, letters: string): boolean {
  const [first = '', ...parts] = pattern.split(anyWords);
  const last = parts.pop();
  if (last === undefined || !letters.startsWith(first) || !letters.endsWith(last)) return false;
  let at = first.length;
  for (const part of parts) {
    at = letters.indexOf(part, at);
    if (at === -1) return false;
    at += part.length;
  }
  return at < letters.length - last.length;
}

/** Of the headings with emoji that fit, the one that leaves the least to them. */
function findSpelledOut(names: Anchors['names'], fragment: string): string | undefined {
  const letters = lettersOf(fragment);
  return [...names]
    .filter(([pattern]) => fits(pattern, letters) && lettersOf(pattern) !== '')
    .sort(([a], [b]) => lettersOf(b).length - lettersOf(a).length)[0]?.[1];
}

/** The unscoped id that a decoded `#fragment` means. */
export function findAnchor(names: Anchors['names'], fragment: string): string | undefined {
  // A footnote's id is percent-encoded.
  return (
    names.get(fragment) ??
    names.get(encodeURI(fragment.toWellFormed())) ??
    names.get(slug(fragment)) ??
    [...names].find(
      ([name]) => lettersOf(name) !== '' && lettersOf(name) === lettersOf(fragment),
    )?.[1] ??
    findSpelledOut(names, fragment)
  );
}

export function addHeadingLink(node: Element, say: SayMarkdown): void {
  const { id } = node.properties;
  if (typeof id !== 'string' || depthOf(node) === 0) return;
  const href = `#${encodeURIComponent(id)}`;
  const title = say('markdown.headingLink');
  node.children.push(
    element('a', { className: ['heading-anchor'], href, title, ariaHidden: 'true', tabIndex: -1 }),
  );
}
