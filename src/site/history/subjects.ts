import type { Document } from '../../model/document.ts';
import type { Post } from '../../model/post.ts';
import { slugOf } from '../../model/slug.ts';
import type { Site } from '../site.ts';

/** A document that has a history page. */
export interface Subject {
  readonly slug: string;
  readonly document: Document;
  readonly post: Post | null;
  /** That of its history's first page. */
  readonly url: string;
  readonly backUrl: string;
  /** The URL of the tab that it belongs under. */
  readonly section: string;
}

/** The documents of each kind, by the folder of the site that their pages are in. */
export const subjectsIn = {
  posts: ({ community, routes }) =>
    Array.from(community.posts.values(), (post) => ({
      slug: slugOf(post.id),
      document: post,
      post,
      url: routes.history(post.id),
      backUrl: routes.post(post),
      section: routes.category(post.category),
    })),
  tags: ({ community, routes }) =>
    [...community.tags.values()].flatMap(({ name, history }) =>
      history ? [pageSubject(name, history, routes.tag(name), routes.tag())] : [],
    ),
  help: ({ community, routes }) =>
    Array.from(community.help, ([slug, page]) =>
      pageSubject(slug, page, routes.help(slug), routes.help()),
    ),
} satisfies Record<string, (site: Site) => Subject[]>;

function pageSubject(name: string, document: Document, backUrl: string, section: string): Subject {
  return { slug: slugOf(name), document, post: null, url: `${backUrl}history/`, backUrl, section };
}

export type SubjectKind = keyof typeof subjectsIn;
