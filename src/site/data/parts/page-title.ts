import type { ThreadSite } from '../../site.ts';

/** The title of one of several pages. From the second on, it ends with the page's number. */
export function pageTitle({ say }: Pick<ThreadSite, 'say'>, title: string, number: number): string {
  return number === 1 ? title : `${title} – ${say('pages.number', { number })}`;
}
