import { decodeSegment } from '../../../model/redirects.ts';

/** Segments that say what kind of page is meant, or its id, and not what it is about. */
const noSubject =
  /^(?:\d+|\p{L}|posts?|questions?|tagged|tags?|categories|users?|help|history|page|index)$/iu;

/** What a missing path was about: `/questions/7/why-is-it-blue.html` gives `why is it blue`. */
export function wordsOfPath(path: string, base: string): string {
  const phrases = (path.startsWith(base) ? path.slice(base.length) : path)
    .replace(/\.(?:html?|php|aspx?|md)$/i, '')
    .split('/')
    .map(decodeSegment)
    .filter((segment) => segment !== '' && !noSubject.test(segment))
    .map((segment) => segment.replace(/[-_+\s]+/g, ' ').trim());
  // Beside a title, a folder such as `old/` is noise, and its rare word would outweigh the others.
  const titles = phrases.filter((phrase) => phrase.split(' ').length > 2);
  return (titles.length > 0 ? titles : phrases).join(' ');
}
