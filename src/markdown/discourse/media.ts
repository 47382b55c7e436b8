import type { Image, Link, Root } from 'mdast';
import type { Document } from '../../model/document.ts';
import { playerFor } from '../../model/players.ts';
import { nodesOfType } from '../syntax-nodes.ts';

export type LinkFacts = Pick<Document, 'linkTitles' | 'linkTargets'>;

const upload = /upload:\/\/([\w.]+)/g;

/** `![name|690x98, 50%](…)` holds the size, and a film's label ends in `|video`. */
function readLabel(image: Image): void {
  const [alt = '', ...options] = (image.alt ?? '').split('|');
  const size = /^(\d{1,4})x(\d{1,4})(?:,\s*(\d{1,3})%)?/;
  const [, width, height, percent = 100] =
    options.map((each) => size.exec(each.trim())).find(Boolean) ?? [];
  if (width === undefined && !options.some((each) => /^(?:video|audio|thumbnail)$/.test(each))) {
    return;
  }
  const scaled = (length: string | undefined): number | undefined =>
    Math.floor((Number(length) * Number(percent)) / 100) || undefined;
  image.alt = alt;
  image.data = { hProperties: { width: scaled(width), height: scaled(height) } };
}

/** The address of a picture or a film, alone on its line, showed the thing itself. */
function embedLoneAddresses(tree: Root): void {
  for (const { children } of nodesOfType(tree, 'paragraph')) {
    for (const [index, child] of children.entries()) {
      if (child.type !== 'link' || !child.data || !('isBare' in child.data)) continue;
      const isAlone = [children[index - 1], children[index + 1]].every(
        (next) => !next || next.type === 'break',
      );
      const { pathname = '' } = URL.parse(child.url) ?? {};
      // Pages about a file are often named like it.
      const isFile =
        !/\/(?:blob|wiki)\//.test(pathname) &&
        (/\.(?:png|jpe?g|gif|webp|avif)$/i.test(pathname) || playerFor(pathname));
      if (isAlone && isFile) {
        children[index] = { type: 'image', url: child.url, alt: '', position: child.position };
      }
    }
  }
}

function relabel({ url, children, data }: Link, { linkTitles }: LinkFacts): void {
  const label = children.at(-1);
  if (label?.type !== 'text') return;
  const title = [url, label.value].find((each) => data && Object.hasOwn(linkTitles, each));
  label.value = (title && linkTitles[title]) ?? label.value.replace(/\|attachment$/, '');
}

/** Gives uploads their addresses and sizes, and bare links their titles. */
export function refineMedia(tree: Root, facts: LinkFacts, origin: string | null): void {
  // The forum redirects a short address, which serves where only an old revision shows the upload.
  const located = (text: string): string =>
    text.replace(upload, (typed, name: string) => {
      return facts.linkTargets?.[typed] ?? (origin ? `${origin}/uploads/short-url/${name}` : typed);
    });
  embedLoneAddresses(tree);
  for (const image of nodesOfType(tree, 'image')) {
    readLabel(image);
    image.url = located(image.url);
  }
  for (const link of nodesOfType(tree, 'link')) {
    relabel(link, facts);
    link.url = located(link.url);
  }
  for (const html of nodesOfType(tree, 'html')) html.value = located(html.value);
}
