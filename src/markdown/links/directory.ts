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
    const pages = this.#sections[section]();
    return pages.get(slugOf(section === 'tags' ? name.toLowerCase() : name)) ?? pages.get(name);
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

  readonly #sections: Record<Section, () => ReadonlyMap<string, Page>> = {
    posts: this.#index(
      () => this.community.posts.values(),
      (post) => [[post.id], this.routes.post(post), post],
    ),
    tags: this.#index(
      () => this.community.tags.values(),
      (tag) => [[tag.name, ...tag.synonyms], this.routes.tag(tag.name), tag.wiki],
    ),
    users: this.#index(
      () => this.community.users.keys(),
      (id) => [[id], this.routes.user(id), null],
    ),
    help: this.#index(
      () => this.community.help.values(),
      (page) => [[page.slug], this.routes.help(page.slug), page],
    ),
    categories: this.#index(
      () => this.community.settings.categories,
      ({ id }) => [[id], this.routes.category(id), null],
    ),
  };

  #index<Item>(
    items: () => Iterable<Item>,
    describe: (item: Item) => [names: string[], url: string, document: LinkedDocument | null],
  ): () => ReadonlyMap<string, Page> {
    return lazy(() => {
      const pages = new Map<string, Page>();
      for (const item of items()) {
        const [names, url, document] = describe(item);
        for (const name of names) pages.set(slugOf(name), { url, document });
      }
      return pages;
    });
  }

  readonly #files = lazy(() => {
    const files = new Map<string, Page>();
    for (const section of ['posts', 'tags', 'help'] as const) {
      for (const page of this.#sections[section]().values()) {
        const file = page.document?.file.normalize();
        if (file === undefined) continue;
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
