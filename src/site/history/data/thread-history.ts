import type { Post } from '../../../model/post.ts';
import type { Thread } from '../../../model/thread.ts';
import type { LoadPage, Page, Pages } from '../../page.ts';
import type { ThreadSite } from '../../site.ts';
import type { HistoryData } from './history-data.ts';
import { firstHistoryPages, historyIn, threadSubjects } from './history-pages.ts';
import { pageBytes, unpackedWeight } from './page-spans.ts';
import { postSubject } from './subjects.ts';

/** The one history page that a thread has on a compact site. */
export interface ThreadHistory extends Pick<HistoryData, 'titleHtml' | 'language'> {
  readonly parts: readonly HistoryData[];
}

export type HistoryContent = HistoryData | ThreadHistory;

/** Those that the shared page has no room for. It lists their revisions, and they keep their pages. */
function longAnswers(opener: Post, answers: readonly Post[]): Post[] {
  let room = pageBytes - (opener.revisions.length > 1 ? unpackedWeight(opener.revisions) : 0);
  return answers.filter(({ revisions }) => {
    const weight = unpackedWeight(revisions);
    if (weight > room) return true;
    room -= weight;
    return false;
  });
}

async function sharedPage(
  site: ThreadSite,
  opener: Post,
  posts: readonly Post[],
  long: ReadonlySet<Post>,
): Promise<Page<ThreadHistory>> {
  const parts: HistoryData[] = [];
  for (const post of posts) {
    parts.push(await historyIn(site, postSubject(site, post), long.has(post) ? 0 : 1, true));
  }
  const { text, html } = site.renderer.title(opener);
  return {
    meta: {
      title: site.say('post.historyTitle', { title: text }),
      section: site.routes.category(opener.category),
      features: [...new Set(parts.flatMap(({ features }) => features))],
      stillWidgets: true,
    },
    content: { titleHtml: html, language: opener.language, parts },
  };
}

/** The first page of each history in a thread. */
export function threadHistoryPages(site: ThreadSite, thread: Thread): Pages<HistoryContent> {
  if (!site.routes.compact) return firstHistoryPages(site, threadSubjects(site, thread));
  const { opener } = thread;
  const answers = thread.answers.filter((post) => site.routes.hasHistory(post));
  const openers = site.routes.hasHistory(opener) ? [opener] : [];
  const long = longAnswers(opener, answers);
  const alone = (answers.length === 0 ? openers : long).map((post) => postSubject(site, post));
  const pages = new Map<string, LoadPage<HistoryContent>>(firstHistoryPages(site, alone));
  if (answers.length > 0) {
    const posts = [...openers, ...answers];
    pages.set(postSubject(site, opener).slug, () => sharedPage(site, opener, posts, new Set(long)));
  }
  return pages;
}
