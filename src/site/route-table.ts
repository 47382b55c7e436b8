import type { Thread } from '../model/thread.ts';
import {
  type HelpContent,
  type HelpIndex,
  helpIndexPage,
  helpPages,
  type SearchHelpContent,
  searchHelpPage,
} from './data/help.ts';
import { categoryPages, frontPage, type CategoryContent } from './data/lists/category.ts';
import { type News, newsPage } from './data/lists/news.ts';
import { type TagContent, type TagIndex, tagIndexPage, tagPages } from './data/lists/tags.ts';
import { type NotFound, notFoundPage } from './data/not-found.ts';
import type { ThreadContent } from './data/surroundings/with-surroundings.ts';
import { firstThreadPage, laterThreadPages, type OwnThreadContent } from './data/thread/thread.ts';
import { firstUserIndexPage, type UserIndex, userIndexPages } from './data/users/user-index.ts';
import { type UserContent, userPages } from './data/users/user.ts';
import { type EditList, newestEditsPage, olderEditPages } from './edits/pages.ts';
import {
  firstHistoryPages,
  furtherHistoryPages,
  threadSubjects,
} from './history/data/history-pages.ts';
import { helpSubjects, tagSubjects } from './history/data/subjects.ts';
import { type HistoryContent, threadHistoryPages } from './history/data/thread-history.ts';
import { onePage, type Pages } from './page.ts';
import type { Site, ThreadSite } from './site.ts';

/** The data that each file in `routes/` lays out. */
export interface Contents {
  category: CategoryContent;
  thread: ThreadContent;
  history: HistoryContent;
  edits: EditList;
  search: null;
  'search-help': SearchHelpContent;
  'tag-index': TagIndex;
  tag: TagContent;
  'user-index': UserIndex;
  user: UserContent;
  'help-index': HelpIndex;
  help: HelpContent;
  news: News;
  'not-found': NotFound;
}

export type SiteRoute = {
  [View in keyof Contents]: {
    readonly pattern: string;
    readonly view: View;
    readonly pages: (site: Site) => Pages<Contents[View]>;
  };
}[keyof Contents];

/** A route whose pages each belong to one thread, and show nothing that needs all threads. */
export type ThreadRoute = {
  [View in keyof OwnContents]: {
    readonly pattern: string;
    readonly view: View;
    readonly pagesOf: (site: ThreadSite, thread: Thread) => Pages<OwnContents[View]>;
  };
}[keyof OwnContents];

/** A page of the view `thread` gets its surroundings afterwards. */
interface OwnContents {
  thread: OwnThreadContent;
  history: HistoryContent;
}

export type Route = SiteRoute | ThreadRoute;

function searchPage({ say }: Site): Pages<null> {
  return onePage(() => ({ meta: { title: say('nav.search') }, content: null }));
}

export const threadRoutes: readonly ThreadRoute[] = [
  { pattern: '/posts/[slug]', view: 'thread', pagesOf: firstThreadPage },
  { pattern: '/posts/[...slug]', view: 'thread', pagesOf: laterThreadPages },
  {
    pattern: '/posts/[slug]/history',
    view: 'history',
    pagesOf: threadHistoryPages,
  },
  {
    pattern: '/posts/[slug]/history/page/[page]',
    view: 'history',
    pagesOf: (site, thread) => furtherHistoryPages(site, threadSubjects(site, thread)),
  },
];

export const siteRoutes: readonly SiteRoute[] = [
  { pattern: '/', view: 'category', pages: frontPage },
  { pattern: '/categories/[...slug]', view: 'category', pages: categoryPages },
  { pattern: '/posts/search', view: 'search', pages: searchPage },
  { pattern: '/tags', view: 'tag-index', pages: tagIndexPage },
  { pattern: '/tags/[...slug]', view: 'tag', pages: tagPages },
  {
    pattern: '/tags/[slug]/history',
    view: 'history',
    pages: (site) => firstHistoryPages(site, tagSubjects(site)),
  },
  {
    pattern: '/tags/[slug]/history/page/[page]',
    view: 'history',
    pages: (site) => furtherHistoryPages(site, tagSubjects(site)),
  },
  { pattern: '/users', view: 'user-index', pages: firstUserIndexPage },
  { pattern: '/users/~page/[slug]', view: 'user-index', pages: userIndexPages },
  { pattern: '/users/[...slug]', view: 'user', pages: userPages },
  { pattern: '/help', view: 'help-index', pages: helpIndexPage },
  { pattern: '/help/search', view: 'search-help', pages: searchHelpPage },
  { pattern: '/help/[slug]', view: 'help', pages: helpPages },
  {
    pattern: '/help/[slug]/history',
    view: 'history',
    pages: (site) => firstHistoryPages(site, helpSubjects(site)),
  },
  {
    pattern: '/help/[slug]/history/page/[page]',
    view: 'history',
    pages: (site) => furtherHistoryPages(site, helpSubjects(site)),
  },
  { pattern: '/new', view: 'news', pages: newsPage },
  { pattern: '/404', view: 'not-found', pages: notFoundPage },
  { pattern: '/edits', view: 'edits', pages: newestEditsPage },
  { pattern: '/edits/[slug]', view: 'edits', pages: olderEditPages },
];

export const routeTable: readonly Route[] = [...siteRoutes, ...threadRoutes];
