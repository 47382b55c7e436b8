import { freeRequest, type Request } from '../matching/request.ts';
import { threadsTitled } from '../matching/titled.ts';
import type { SiteIndex } from '../reading/site-index.ts';

/** Titles that differ only in their signs share a key. */
const mostCompared = 3;

function comparable(title: string): string {
  return title
    .normalize()
    .toLowerCase()
    .replace(/["“”„]/g, '"')
    .replace(/\s+/g, ' ')
    .trim();
}

/** Where a query is a thread's title, sign for sign, its quotes and stars are the title's own. */
export async function asTitle(request: Request, index: SiteIndex): Promise<Request> {
  const { text, filters } = request;
  if (filters.size > 0 || !/["“”„«»*]/.test(text)) return request;
  const holders = (await threadsTitled(text, index)).slice(0, mostCompared);
  const cards = await Promise.all(holders.map((thread) => index.record('posts', thread)));
  const isTitle = cards.some(({ title }) => comparable(title) === comparable(text));
  return (isTitle ? freeRequest(text) : null) ?? request;
}
