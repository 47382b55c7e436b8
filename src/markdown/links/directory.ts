import { posix } from 'node:path';
import type { Document } from '../../model/document.ts';
import type { Routes } from '../../model/routes.ts';
import { slugOf } from '../../model/slug.ts';
import type { CommunitySummary, PostSummary } from '../../model/summary.ts';

/** Of a post, only the summary is at hand. */
export type LinkedDocument = Document | PostSummary;

export interface Page {
  readonly url: string;
  readonly document: LinkedDocument | null;
}

export type Section = 'posts' | 'tags' | 'users' | 'help' | 'categories';

function lazy<Value>(make: () => Value): () => Value {
  let value: Value | undefined;
  return () => (value ??= make());
}

type PageFinder = (slug: string) => Page | undefined;

function finder<Item>(
  items: () => Iterable<Item>,
  namesOf: (item: Item) => string[],
  pageOf: (item: Item) => Page,
): PageFinder {
  const bySlug = lazy(() => {
    const found = new Map<string, Item>();
    for (const item of items()) for (const name of namesOf(item)) found.set(slugOf(name), item);
    return found;
  });
  return (slug) => {
    const item = bySlug().get(slug);
    return item === undefined ? undefined : pageOf(item);
  };
}

/** Finds a community's pages by the names that links use. Each index is made on first use. */
export class Directory {
  readonly community: CommunitySummary;
  readonly routes: Routes;

  constructor(community: CommunitySummary, routes: Routes) {
    this.community = community;
    this.routes = routes;
  }

  /** `name` is an id, a tag's synonym, or the slug of either. */
  page(section: Section, name: string): Page | undefined {
    const pageAt = this.#sections[section];
    return pageAt(slugOf(section === 'tags' ? name.toLowerCase() : name)) ?? pageAt(name);
  }

  /** The page of a Markdown file, or of a thread's folder. */
  pageOfFile(path: string): Page | undefined {
    const page = this.#files().get(path.normalize().replace(/\/$/, ''));
    // A tag without a wiki has a page, but does not know its file.
    const tag = /^content\/tags\/([^/]+)\.(?:md|markdown)$/i.exec(path)?.[1];
    return page ?? (tag === undefined ? undefined : this.page('tags', tag));
  }

  postOfComment(id: string): PostSummary | undefined {
    return this.#comments().get(id);
  }

  readonly #sections: Record<Section, PageFinder> = {
    posts: finder(
      () => this.community.posts.values(),
      ({ id }) => [id],
      (post) => ({ url: this.routes.post(post), document: post }),
    ),
    tags: finder(
      () => this.community.tags.values(),
      ({ name, synonyms }) => [name, ...synonyms],
      ({ name, wiki }) => ({ url: this.routes.tag(name), document: wiki }),
    ),
    users: finder(
      () => this.community.users.keys(),
      (id) => [id],
      (id) => ({ url: this.routes.user(id), document: null }),
    ),
    help: finder(
      () => this.community.help.values(),
      ({ slug }) => [slug],
      (page) => ({ url: this.routes.help(page.slug), document: page }),
    ),
    categories: finder(
      () => this.community.settings.categories,
      ({ id }) => [id],
      ({ id }) => ({ url: this.routes.category(id), document: null }),
    ),
  };

  readonly #files = lazy(() => {
    const files = new Map<string, Page>();
    for (const section of ['posts', 'tags', 'help'] as const) {
      for (const name of this.community[section].keys()) {
        const page = this.page(section, name);
        const file = page?.document?.file.normalize();
        if (!page || file === undefined) continue;
        files.set(file, page);
        if (/\/(?:question|article)\.\w+$/i.test(file)) files.set(posix.dirname(file), page);
      }
    }
    return files;
  });

  readonly #comments = lazy(() => {
    const posts = new Map<string, PostSummary>();
    for (const post of this.community.posts.values()) {
      for (const { replies } of post.comments) for (const { id } of replies) posts.set(id, post);
    }
    return posts;
  });
}
