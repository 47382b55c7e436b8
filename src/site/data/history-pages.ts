import type { Document } from '../../model/document.ts';
import type { Post } from '../../model/post.ts';
import { slugOf } from '../../model/slug.ts';
import { type HistoryData, historyData } from '../history/data.ts';
import type { LoadPage, Pages } from '../page.ts';
import type { Site } from '../site.ts';

interface Subject {
  readonly document: Document;
  readonly post: Post | null;
  readonly backUrl: string;
  readonly section: string;
}

function historyPage(site: Site, subject: () => Subject): LoadPage<HistoryData> {
  return async () => {
    const { community, routes, renderer, remember, say } = site;
    const { section, ...about } = subject();
    const content = await historyData({ ...about, community, routes, renderer, remember });
    const title = say('post.historyTitle', { title: renderer.title(about.document).text });
    return { meta: { title, section, features: content.features, stillWidgets: true }, content };
  };
}

export function postHistoryPages(site: Site): Pages<HistoryData> {
  const { community, routes } = site;
  return new Map(
    Array.from(community.posts, ([id, post]) => [
      slugOf(id),
      historyPage(site, () => ({
        document: post,
        post,
        backUrl: routes.post(post),
        section: routes.category(post.category),
      })),
    ]),
  );
}

export function tagHistoryPages(site: Site): Pages<HistoryData> {
  const { community, routes } = site;
  const pages = new Map<string, LoadPage<HistoryData>>();
  for (const { name, wiki } of community.tags.values()) {
    if (!wiki) continue;
    const subject = {
      document: wiki,
      post: null,
      backUrl: routes.tag(name),
      section: routes.tag(),
    };
    pages.set(
      slugOf(name),
      historyPage(site, () => subject),
    );
  }
  return pages;
}

export function helpHistoryPages(site: Site): Pages<HistoryData> {
  const { community, routes } = site;
  return new Map(
    Array.from(community.help, ([slug, document]) => [
      slugOf(slug),
      historyPage(site, () => ({
        document,
        post: null,
        backUrl: routes.help(slug),
        section: routes.help(),
      })),
    ]),
  );
}
