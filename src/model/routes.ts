import type { Post } from './post.ts';
import { fragmentOf, revisionAnchor, userAnchor, userGroupOf } from './shared-pages.ts';
import { slugOf } from './slug.ts';
import type { PostSummary } from './summary.ts';

type PostAddress = Pick<Post, 'id' | 'thread' | 'page'>;
type PostPast = Pick<PostSummary, 'revisions' | 'events'>;

/** Every URL of a site, as a path from the host's root. */
export class Routes {
  /** Starts and ends with `/`. */
  readonly base: string;
  /** Whether a thread's posts share a history page, and users share theirs. */
  readonly compact: boolean;

  constructor(base = '/', { compact = false }: { readonly compact?: boolean | undefined } = {}) {
    this.compact = compact;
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

  /** A post's own history page. A compact site has few of them: link to `historyOf`. */
  history(postId: string): string {
    return `${this.thread(postId)}history/`;
  }

  /** Where a post's history is read, or one revision of it. */
  historyOf({ id, thread }: Omit<PostAddress, 'page'>, revision?: number): string {
    const isShared = this.compact && id !== thread;
    const page = this.history(isShared ? thread : id);
    if (revision) return page + fragmentOf(revisionAnchor(revision, isShared ? id : null));
    return isShared ? page + fragmentOf(`answer-${id}`) : page;
  }

  /** A compact site has no history for a post of which there is nothing to tell. */
  hasHistory({ revisions, events }: PostPast): boolean {
    return !this.compact || revisions.length > 1 || events.some(({ type }) => type !== 'imported');
  }

  /** For a link in a text, which may name a history that the site lacks. */
  historyOrPost(post: PostAddress & PostPast, revision?: number): string {
    return this.hasHistory(post) ? this.historyOf(post, revision) : this.post(post);
  }

  search(query?: string): string {
    const page = this.at('posts/search/');
    return query === undefined ? page : `${page}?${String(new URLSearchParams({ search: query }))}`;
  }

  tag(name?: string): string {
    return this.#folder('tags', name);
  }

  user(id?: string): string {
    if (!this.compact || id === undefined) return this.#folder('users', id);
    const slug = slugOf(id);
    return this.at(`users/${userGroupOf(slug)}/`) + fragmentOf(userAnchor(slug));
  }

  /** One page of a user's answers, say. The first is part of the profile. */
  userList(id: string, list: string, page: number): string {
    if (page > 1) return `${this.#folder('users', id)}${list}/page/${page}/`;
    return this.user(id) + (this.compact ? '~' : '#') + list;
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
