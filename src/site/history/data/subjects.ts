import type { Document } from '../../../model/document.ts';
import { slugOf } from '../../../model/slug.ts';
import type { PostSummary } from '../../../model/summary.ts';
import type { Site } from '../../site.ts';

/** Where a document's history stands. */
interface HistoryPlace {
  readonly slug: string;
  /** That of its history's first page. */
  readonly url: string;
  readonly backUrl: string;
  /** The URL of the tab that it belongs under. */
  readonly section: string;
}

/** A post that has a history page: a whole one, or its summary. */
export interface PostSubject<Held extends PostSummary> extends HistoryPlace {
  readonly document: Held;
  readonly post: Held;
}

/** A tag or a help page that has a history page. */
export interface PageSubject extends HistoryPlace {
  readonly document: Document;
  readonly post: null;
}

export function postSubject<Held extends PostSummary>(
  { routes }: Pick<Site, 'routes'>,
  post: Held,
): PostSubject<Held> {
  return {
    slug: slugOf(post.id),
    document: post,
    post,
    url: routes.history(post.id),
    backUrl: routes.post(post),
    section: routes.category(post.category),
  };
}

function pageSubject(
  name: string,
  document: Document,
  backUrl: string,
  section: string,
): PageSubject {
  return { slug: slugOf(name), document, post: null, url: `${backUrl}history/`, backUrl, section };
}

export function tagSubjects({ community, routes }: Site): PageSubject[] {
  return [...community.tags.values()].flatMap(({ name, history }) =>
    history ? [pageSubject(name, history, routes.tag(name), routes.tag())] : [],
  );
}

export function helpSubjects({ community, routes }: Site): PageSubject[] {
  return Array.from(community.help, ([slug, page]) =>
    pageSubject(slug, page, routes.help(slug), routes.help()),
  );
}
