const wikiLink = /\[\[(?!\s)([^[\]|#\n]+)(?:#[^[\]|\n]*)?(?:\|([^[\]\n]+))?\]\]/g;

const fileName = (target: string): string => target.replace(/^.*\/|\.md$/g, '').trim();

/** Obsidian's properties may link to notes. Each link becomes its label, else the note's name. */
export function withLinkLabels(text: string): string {
  return text.replace(wikiLink, (_, target: string, label?: string) => label ?? fileName(target));
}

/** Each link becomes the note's name, which is the day where the note is a daily one. */
export function withLinkNames(text: string): string {
  return text.replace(wikiLink, (_, target: string) => fileName(target));
}

/** Parts a list of names, but not within a link. */
export function splitNames(text: string, between: RegExp): string[] {
  const links = text.match(wikiLink) ?? [];
  return [...links.map(withLinkLabels), ...text.replace(wikiLink, '').split(between)];
}
