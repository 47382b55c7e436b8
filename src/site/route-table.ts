import { type HelpContent, type HelpIndex, helpIndexPage, helpPages } from './data/help.ts';
import { searchHelpPage, type SearchHelpContent } from './data/help.ts';
import { type EditList, newestEditsPage, olderEditPages } from './edits/pages.ts';
import { firstHistoryPages, furtherHistoryPages } from './data/history-pages.ts';
import { categoryPages, frontPage, type CategoryContent } from './data/category.ts';
import { type News, newsPage } from './data/news.ts';
import { type NotFound, notFoundPage } from './data/not-found.ts';
import { type TagContent, type TagIndex, tagIndexPage, tagPages } from './data/tags.ts';
import { laterThreadPages, type ThreadContent, threadPages } from './data/thread.ts';
import { firstUserIndexPage, type UserIndex, userIndexPages } from './data/user-index.ts';
import { type UserContent, userPages } from './data/user.ts';
import type { HistoryData } from './history/data.ts';
import { onePage, type Pages } from './page.ts';
import type { Site } from './site.ts';

/** The data that each file in `routes/` lays out. */
export interface Contents {
  category: CategoryContent;
  thread: ThreadContent;
  history: HistoryData;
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

export type Route = {
  [View in keyof Contents]: {
    readonly pattern: string;
    readonly view: View;
    readonly pages: (site: Site) => Pages<Contents[View]>;
  };
}[keyof Contents];

function searchPage({ say }: Site): Pages<null> {
  return onePage(() => ({ meta: { title: say('nav.search') }, content: null }));
}

export const routeTable: readonly Route[] = [
  { pattern: '/', view: 'category', pages: frontPage },
  { pattern: '/categories/[...slug]', view: 'category', pages: categoryPages },
  { pattern: '/posts/search', view: 'search', pages: searchPage },
  { pattern: '/posts/[slug]', view: 'thread', pages: threadPages },
  { pattern: '/posts/[...slug]', view: 'thread', pages: laterThreadPages },
  { pattern: '/tags', view: 'tag-index', pages: tagIndexPage },
  { pattern: '/tags/[...slug]', view: 'tag', pages: tagPages },
  { pattern: '/tags/[slug]/history', view: 'history', pages: firstHistoryPages('tags') },
  {
    pattern: '/tags/[slug]/history/page/[page]',
    view: 'history',
    pages: furtherHistoryPages('tags'),
  },
  { pattern: '/users', view: 'user-index', pages: firstUserIndexPage },
  { pattern: '/users/~page/[slug]', view: 'user-index', pages: userIndexPages },
  { pattern: '/users/[...slug]', view: 'user', pages: userPages },
  { pattern: '/help', view: 'help-index', pages: helpIndexPage },
  { pattern: '/help/search', view: 'search-help', pages: searchHelpPage },
  { pattern: '/help/[slug]', view: 'help', pages: helpPages },
  { pattern: '/help/[slug]/history', view: 'history', pages: firstHistoryPages('help') },
  {
    pattern: '/help/[slug]/history/page/[page]',
    view: 'history',
    pages: furtherHistoryPages('help'),
  },
  { pattern: '/new', view: 'news', pages: newsPage },
  { pattern: '/404', view: 'not-found', pages: notFoundPage },
  // Last, since their data takes longest: until then, the index needs the processor.
  { pattern: '/posts/[slug]/history', view: 'history', pages: firstHistoryPages('posts') },
  {
    pattern: '/posts/[slug]/history/page/[page]',
    view: 'history',
    pages: furtherHistoryPages('posts'),
  },
  { pattern: '/edits', view: 'edits', pages: newestEditsPage },
  { pattern: '/edits/[slug]', view: 'edits', pages: olderEditPages },
];
