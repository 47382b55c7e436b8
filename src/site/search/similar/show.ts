import { base } from '../../scripts/storage.ts';
import { element, find } from '../elements.ts';
import type { SimilarOptions } from '../similar-threads.ts';
import { threadLinks } from './thread-links.ts';

let latest = 0;

/** Fills the page's `SimilarThreads`. Of calls that overlap, the last one counts. */
export async function showSimilarThreads(text: string, options?: SimilarOptions): Promise<void> {
  const request = ++latest;
  const holder = find(document, '.similar-threads', HTMLElement);
  const links = await threadLinks(base, holder.dataset.wording ?? '', text, options);
  if (request !== latest) return;
  find(holder, 'ul', HTMLElement).replaceChildren(...links.map((link) => element('li', {}, link)));
  find(holder, 'section', HTMLElement).hidden = links.length === 0;
}
