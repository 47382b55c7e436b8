import type { PostSummary } from '../../model/summary.ts';
import { cutOrderOf } from '../../model/shared-pages.ts';
import { documentScope, isPost, scopedId } from '../scope.ts';
import type { Directory, LinkedDocument, Page, Section } from './directory.ts';
import type { Target, UrlParts } from './target.ts';

/** The unscoped id that a fragment names in a document, if it has one. */
export type FindAnchor = (document: LinkedDocument, fragment: string) => string | undefined;

const nouns: Readonly<Record<Section, string>> = {
  posts: 'post',
  tags: 'tag',
  users: 'user',
  help: 'help page',
  categories: 'category',
};

export function postTarget(post: PostSummary, url: string): Target {
  return { kind: 'page', url, post: post.id };
}

/** Resolves links to the site's own pages, and checks that page and `#fragment` exist. */
export class SiteLinks {
  readonly #directory: Directory;
  readonly #findAnchor: FindAnchor;

  constructor(directory: Directory, findAnchor: FindAnchor) {
    this.#directory = directory;
    this.#findAnchor = findAnchor;
  }

  /** An `#answer-…` or `#comment-…` that a thread's page has. */
  withinThread(thread: string | null, fragment: string): Target | undefined {
    const { community, routes } = this.#directory;
    const [, kind, id = ''] = /^(answer|comment)-(.+)$/.exec(fragment) ?? [];
    if (!kind) return undefined;
    const post = kind === 'answer' ? community.posts.get(id) : this.#directory.postOfComment(id);
    if (post?.thread !== thread) return undefined;
    return postTarget(post, kind === 'answer' ? routes.post(post) : routes.comment(post, id));
  }

  toPage({ url, document }: Page, fragment: string): Target {
    const post = document && isPost(document) ? document : undefined;
    const page = { kind: 'page', url, ...(post && { post: post.id }) } as const;
    if (!fragment) return page;

    const inThread = post && this.withinThread(post.thread, fragment);
    if (inThread) return inThread;
    const id = document && this.#anchorId(document, fragment);
    if (id) return { ...page, url: `${url.replace(/#.*/, '')}#${encodeURIComponent(id)}` };
    const problem = `The linked page has no heading "#${fragment}". Name one that it has, or leave the fragment out.`;
    return { ...page, problem };
  }

  /** Undefined where the path is none of Responsa's routes. */
  toRoute({ path, query, fragment }: UrlParts): Target | undefined {
    const { routes } = this.#directory;
    const [first = '', name, ...rest] = path.split('/').filter(Boolean);
    if (first === '') return { kind: 'page', url: routes.base };
    if (!Object.hasOwn(nouns, first)) return undefined;
    const section = first as Section;
    if (name === undefined) {
      const hasIndex = section !== 'posts' && section !== 'categories';
      return { kind: 'page', url: routes.at(hasIndex ? `${section}/` : '') };
    }
    if (name === 'search' && (section === 'posts' || section === 'help')) {
      return { kind: 'page', url: routes.at(`${section}/search/${query}`) };
    }

    const page = this.#directory.page(section, name);
    if (!page) {
      const problem = `The link "${path}" leads nowhere: there is no ${nouns[section]} "${name}". Correct the link, or remove it.`;
      return { kind: 'nowhere', problem };
    }
    if (rest.length === 0) return this.toPage(page, fragment);
    if (section === 'posts' && page.document && isPost(page.document)) {
      return this.#belowPost(page.document, rest.join('/'), fragment);
    }
    if (routes.compact && section === 'users') return { kind: 'page', url: page.url };
    // Orders, later pages and feeds of a list.
    const asked = rest.map(encodeURIComponent).join('/');
    const below = (routes.compact ? cutOrderOf(asked) : undefined) ?? asked;
    return { kind: 'page', url: page.url + (below.includes('.') ? below : `${below}/`) };
  }

  #belowPost(post: PostSummary, path: string, fragment: string): Target {
    const { routes } = this.#directory;
    if (path !== 'history') {
      // Codidact writes an answer's address as `/posts/<question>/<answer>`.
      return (
        this.withinThread(post.thread, `answer-${path}`) ?? postTarget(post, routes.post(post))
      );
    }
    const revision = post.revisions.find(({ number }) => String(number) === fragment);
    return postTarget(post, routes.historyOrPost(post, revision?.number));
  }

  /** Takes the heading's plain name, or its id as copied from the address bar. */
  #anchorId(document: LinkedDocument, fragment: string): string | undefined {
    const prefix = scopedId(documentScope(document), '');
    const name = this.#findAnchor(
      document,
      fragment.startsWith(prefix) ? fragment.slice(prefix.length) : fragment,
    );
    return name === undefined ? undefined : prefix + name;
  }
}
