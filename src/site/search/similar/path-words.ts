import { decodeSegment } from '../../../model/redirects.ts';

/** Segments that say what kind of page is meant, or its id, and not what it is about. */
const noSubject =
  /^(?:\d+|\p{L}|posts?|questions?|tagged|tags?|categories|users?|help|history|page|index)$/iu;

/** What a missing path was about: `/questions/7/why-is-it-blue.html` gives `why is it blue`. */
export function wordsOfPath(path: string, base: string): string {
  return (path.startsWith(base) ? path.slice(base.length) : path)
    .replace(/\.(?:html?|php|aspx?|md)$/i, '')
    .split('/')
    .map(decodeSegment)
    .filter((segment) => !noSubject.test(segment))
    .join(' ')
    .replace(/[-_+\s]+/g, ' ')
    .trim();
}
