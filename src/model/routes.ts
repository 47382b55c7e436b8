import type { Post } from './post.ts';
import { slugOf } from './slug.ts';

type PostAddress = Pick<Post, 'id' | 'thread' | 'page'>;

/** Every URL of a site, as a path from the host's root. */
export class Routes {
  /** Starts and ends with `/`. */
  readonly base: string;

  constructor(base = '/') {
    this.base = `/${base}/`.replace(/\/{2,}/g, '/');
  }

  /** A file or folder below the base; `path` is already encoded. */
  at(path: string): string {
    return this.base + path.replace(/^\/+/, '');
  }

  category(id: string): string {
    return this.#folder('categories', id);
  }

  thread(id: string, page = 1): string {
    return this.#folder('posts', id) + (page === 1 ? '' : `page/${page}/`);
  }

  /** Where a post is read: an answer, within its thread. */
  post({ id, thread, page }: PostAddress): string {
    return id === thread
      ? this.thread(id)
      : `${this.thread(thread, page)}#answer-${encodeURIComponent(id)}`;
  }

  comment({ thread, page }: PostAddress, commentId: string): string {
    return `${this.thread(thread, page)}#comment-${encodeURIComponent(commentId)}`;
  }

  history(postId: string): string {
    return `${this.thread(postId)}history/`;
  }

  search(query?: string): string {
    const page = this.at('posts/search/');
    return query === undefined ? page : `${page}?${String(new URLSearchParams({ search: query }))}`;
  }

  tag(name?: string): string {
    return this.#folder('tags', name);
  }

  user(id?: string): string {
    return this.#folder('users', id);
  }

  help(slug?: string): string {
    return this.#folder('help', slug);
  }

  /** A published copy of a file that sits beside a post. */
  media(name: string): string {
    return this.at(`media/${encodeURIComponent(name)}`);
  }

  #folder(parent: string, name: string | undefined): string {
    const own = name === undefined ? '' : `${encodeURIComponent(slugOf(name))}/`;
    return `${this.base}${parent}/${own}`;
  }
}
