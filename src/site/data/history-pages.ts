import type { Document } from '../../model/document.ts';
import { type HistoryData, historyData } from '../history/data.ts';
import { type PageSpan, pageSpans } from '../history/page-spans.ts';
import { type Subject, type SubjectKind, subjectsIn } from '../history/subjects.ts';
import type { LoadPage, Pages } from '../page.ts';
import type { Site } from '../site.ts';

// Only long histories are kept: the split of a short one is found again at once.
const longHistories = new WeakMap<Document, PageSpan[]>();

function spansOf(document: Document): PageSpan[] {
  const spans = longHistories.get(document) ?? pageSpans(document.revisions);
  if (spans.length > 1) longHistories.set(document, spans);
  return spans;
}

function historyPage(site: Site, subject: Subject, page: number): LoadPage<HistoryData> {
  return async () => {
    const { community, routes, renderer, remember, say } = site;
    const { document, post, url, backUrl, section } = subject;
    const sources = { document, post, url, backUrl, community, routes, renderer, remember };
    const content = await historyData(sources, spansOf(document), page);
    const title = [
      say('post.historyTitle', { title: renderer.title(document).text }),
      ...(page === 1 ? [] : [say('pages.number', { number: page })]),
    ].join(' – ');
    return { meta: { title, section, features: content.features, stillWidgets: true }, content };
  };
}

export function firstHistoryPages(kind: SubjectKind): (site: Site) => Pages<HistoryData> {
  return (site) =>
    new Map(subjectsIn[kind](site).map((subject) => [subject.slug, historyPage(site, subject, 1)]));
}

export function furtherHistoryPages(kind: SubjectKind): (site: Site) => Pages<HistoryData> {
  return (site) => {
    const pages = new Map<string, LoadPage<HistoryData>>();
    for (const subject of subjectsIn[kind](site)) {
      const { length } = spansOf(subject.document);
      for (let page = 2; page <= length; page++) {
        pages.set(`${subject.slug}/${page}`, historyPage(site, subject, page));
      }
    }
    return pages;
  };
}
