import { type CommentList, commentListPath } from '../../model/old-comment-paths.ts';
import type { Site } from '../site.ts';
import type { SiteFile } from './site-file.ts';

/** For the 404 page: the page of each comment, as a path below `posts/`. */
export function commentLists({ community, routes }: Site): SiteFile[] {
  const { originRedirects, dialect } = community.settings;
  if (!originRedirects || dialect === 'discourse') return [];
  const lists = new Map<string, CommentList>();
  for (const { thread, page, comments } of community.posts.values()) {
    for (const { id } of comments.flatMap(({ replies }) => replies)) {
      const path = commentListPath(id);
      if (path === null) continue;
      const list = lists.get(path) ?? {};
      list[id] = routes.thread(thread, page).slice(routes.at('posts/').length);
      lists.set(path, list);
    }
  }
  return Array.from(lists, ([path, list]) => ({
    url: routes.at(path),
    content: () => JSON.stringify(list),
  }));
}
