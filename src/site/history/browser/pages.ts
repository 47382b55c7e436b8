import { decodeSegment } from '../../../model/redirects.ts';
import { revisionAnchor } from '../../../model/shared-pages.ts';
import { pageUrlOf, type PageTable } from '../data/page-table.ts';
import { readRevision, type PageRevision } from './revisions.ts';

// A page may be large, and a comparison needs two at most, beside the one that follows this.
const mostKept = 3;

const fetched = new Map<string, Promise<Document>>();

/** `null` where the history has one page. */
function pageTable(history: HTMLElement): PageTable | null {
  const json = history.dataset.pages;
  return json ? (JSON.parse(json) as PageTable) : null;
}

/** The URL of the page that holds a revision, if that is another page than this. */
function otherPageOf(history: HTMLElement, number: number): string | null {
  const table = pageTable(history);
  const isListed = Number.isInteger(number) && number >= 1 && number <= (table?.newest ?? 0);
  const isHere = isListed && history.querySelector(`[data-revision="${number}"]`) !== null;
  return table && isListed && !isHere ? pageUrlOf(table, number) : null;
}

/** The URL of the first page, if this is a later one. */
export function firstPage(history: HTMLElement): string | null {
  return otherPageOf(history, pageTable(history)?.newest ?? 0);
}

async function fetchPage(url: string): Promise<Document> {
  const response = await fetch(url);
  if (!response.ok) throw new Error(`${url} answered with status ${response.status}.`);
  const page = new DOMParser().parseFromString(await response.text(), 'text/html');
  // An older revision may have formulas where this page has none.
  const sheets = 'link[rel="stylesheet"]';
  const addressOf = (link: Element): string | null => link.getAttribute('href');
  const own = Array.from(document.querySelectorAll(sheets), addressOf);
  for (const sheet of page.querySelectorAll(sheets)) {
    if (!own.includes(addressOf(sheet))) document.head.append(sheet);
  }
  return page;
}

/** Reads a revision from whichever page has it. `null` for one that is hidden or is not there. */
export async function loadRevision(
  history: HTMLElement,
  number: number,
): Promise<PageRevision | null> {
  const url = otherPageOf(history, number);
  if (url === null) return readRevision(history, number);
  const page = fetched.get(url) ?? fetchPage(url);
  fetched.set(url, page);
  for (const stale of [...fetched.keys()].slice(0, -mostKept)) fetched.delete(stale);
  page.catch(() => fetched.delete(url));
  // On a page that a thread's posts share, the opener's history is the first.
  const other = (await page).querySelector('.history');
  return other && readRevision(other, number);
}

/** Leads `#<n>` to the page that has the revision. */
export function followFragments(history: HTMLElement): void {
  function follow(): void {
    const anchor = decodeSegment(location.hash.slice(1));
    const number = Number(/\d+$/.exec(anchor)?.[0]);
    if (anchor !== revisionAnchor(number, history.dataset.answer)) return;
    const url = otherPageOf(history, number);
    if (url === null || url === location.pathname) return;
    // Blame would lead back to the first page.
    const query = new URLSearchParams(location.search);
    query.delete('blame');
    query.delete('answer');
    location.replace(url + (query.size > 0 ? `?${String(query)}` : '') + `#${number}`);
  }
  addEventListener('hashchange', follow);
  follow();
}
