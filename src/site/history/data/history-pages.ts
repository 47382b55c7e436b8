import type { Document } from '../../../model/document.ts';
import type { Post } from '../../../model/post.ts';
import { postsOf } from '../../../model/summary.ts';
import type { Thread } from '../../../model/thread.ts';
import { pageTitle } from '../../data/parts/page-title.ts';
import type { LoadPage, Pages } from '../../page.ts';
import type { ThreadSite } from '../../site.ts';
import { type HistoryData, historyData } from './history-data.ts';
import { type PageSpan, pageSpans } from './page-spans.ts';
import { type PageSubject, type PostSubject, postSubject } from './subjects.ts';

type Subject = PageSubject | PostSubject<Post>;

// Only long histories are kept: the split of a short one is found again at once.
const longHistories = new WeakMap<Document, PageSpan[]>();

function spansOf(document: Document): PageSpan[] {
  const spans = longHistories.get(document) ?? pageSpans(document.revisions);
  if (spans.length > 1) longHistories.set(document, spans);
  return spans;
}

export function historyIn(
  { community, routes, renderer, remember }: ThreadSite,
  { document, post, url, backUrl }: Subject,
  page: number,
  isPart = false,
): Promise<HistoryData> {
  const sources = { document, post, url, backUrl, community, routes, renderer, remember, isPart };
  return historyData(sources, spansOf(document), page);
}

function historyPage(site: ThreadSite, subject: Subject, page: number): LoadPage<HistoryData> {
  return async () => {
    const { renderer, say } = site;
    const { document, section } = subject;
    const content = await historyIn(site, subject, page);
    const name = say('post.historyTitle', { title: renderer.title(document).text });
    const title = pageTitle(site, name, page);
    return { meta: { title, section, features: content.features, stillWidgets: true }, content };
  };
}

export function threadSubjects(site: ThreadSite, thread: Thread): Subject[] {
  return postsOf(thread).map((post) => postSubject(site, post));
}

export function firstHistoryPages(
  site: ThreadSite,
  subjects: readonly Subject[],
): Pages<HistoryData> {
  return new Map(subjects.map((subject) => [subject.slug, historyPage(site, subject, 1)]));
}

export function furtherHistoryPages(
  site: ThreadSite,
  subjects: readonly Subject[],
): Pages<HistoryData> {
  const pages = new Map<string, LoadPage<HistoryData>>();
  for (const subject of subjects) {
    const { length } = spansOf(subject.document);
    for (let page = 2; page <= length; page++) {
      pages.set(`${subject.slug}/${page}`, historyPage(site, subject, page));
    }
  }
  return pages;
}
