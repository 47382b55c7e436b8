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
  pageOf: (item: Item) => Page | undefined,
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

/**
 * Finds a community's pages by the names that links use. Each index is made on first use, and holds
 * no post's summary, since a worker opens those only as it needs them.
 */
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
    const name = this.#files().get(path.normalize().replace(/\/$/, ''));
    const page = name && this.page(...name);
    // A tag without a wiki has a page, but does not know its file.
    const tag = /^content\/tags\/([^/]+)\.(?:md|markdown)$/i.exec(path)?.[1];
    return page ?? (tag === undefined ? undefined : this.page('tags', tag));
  }

  postOfComment(id: string): PostSummary | undefined {
    const post = this.#comments().get(id);
    return post === undefined ? undefined : this.community.posts.get(post);
  }

  readonly #sections: Record<Section, PageFinder> = {
    posts: finder(
      () => this.community.posts.keys(),
      (id) => [id],
      (id) => {
        const post = this.community.posts.get(id);
        return post && { url: this.routes.post(post), document: post };
      },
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
    const files = new Map<string, readonly [Section, name: string]>();
    for (const section of ['posts', 'tags', 'help'] as const) {
      for (const name of this.community[section].keys()) {
        const file = this.page(section, name)?.document?.file.normalize();
        if (file === undefined) continue;
        const place = [section, name] as const;
        files.set(file, place);
        if (/\/(?:question|article)\.\w+$/i.test(file)) files.set(posix.dirname(file), place);
      }
    }
    return files;
  });

  readonly #comments = lazy(() => {
    const posts = new Map<string, string>();
    for (const post of this.community.posts.values()) {
      for (const { replies } of post.comments) for (const { id } of replies) posts.set(id, post.id);
    }
    return posts;
  });
}
