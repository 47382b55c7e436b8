import { posix } from 'node:path';
import { slug } from 'github-slugger';
import { subjectOf, type NoteFolder } from '../../model/note.ts';
import type { PostSummary } from '../../model/summary.ts';
import type { Directory } from '../links/directory.ts';
import type { SiteLinks } from '../links/site-links.ts';
import { splitUrl, type Reference, type Target } from '../links/target.ts';
import { NoteIndex } from './note-index.ts';
import { wikiScheme } from './wiki-links.ts';

/** Publishes a file, or says why it cannot. */
type Attach = (path: string) => Target | { readonly refusal: string };

const indexFile = /(?:^|\/)(?:_?index|readme)(?:\.\w+)?$/i;
/** Deeper addresses in a list are the old site's own pages of it. */
const ownRoute = /^\/(?:posts\/|[^/]*(?:\/[^/]*)?\/?$)/;

/** Resolves the links of notes, which may be written for any of several tools. */
export class NoteLinks {
  readonly #directory: Directory;
  readonly #site: SiteLinks;
  readonly #attach: Attach;
  #made: NoteIndex | undefined;

  constructor(directory: Directory, site: SiteLinks, attach: Attach) {
    this.#directory = directory;
    this.#site = site;
    this.#attach = attach;
  }

  get #index(): NoteIndex {
    return (this.#made ??= new NoteIndex(this.#directory.community));
  }

  /** Undefined for a link that leads to another host, or is only a fragment. */
  resolve({ url, isImage }: Reference, from: PostSummary): Target | undefined {
    const folder = this.#directory.community.folders.find(({ path }) => path === from.note?.folder);
    const isWiki = url.startsWith(wikiScheme);
    if (!folder || (!isWiki && /^(?:[a-z][a-z\d+.-]*:|\/\/|[#?]|$)/i.test(url))) return undefined;
    const { path: typed, fragment } = splitUrl(isWiki ? url.slice(wikiScheme.length) : url);
    const paths = this.#pathsFor(typed, from, folder);

    const post = isImage ? undefined : this.#findNote(typed, paths, from, isWiki);
    if (post) return this.#toNote(post, fragment);
    const attachment = this.#findAttachment(
      typed,
      paths,
      from,
      isWiki || folder.tool === 'obsidian',
    );
    const found = attachment === undefined ? undefined : this.#attach(attachment);
    if (found && 'kind' in found) return found;
    const other = found || isImage ? undefined : this.#findOther(url, paths, folder);
    if (other) return other;

    const name = JSON.stringify(typed);
    if (found) return { kind: 'nowhere', problem: `The file ${name} ${found.refusal}` };
    const problem = isImage
      ? `The image ${name} is missing, hidden or excluded. Correct the path, or add the file.`
      : `The link ${name} leads to nothing that is published, and shows as text. Correct or remove it.`;
    return { kind: 'nowhere', problem };
  }

  /** The paths from the site's folder that a link may mean, the likeliest first. */
  #pathsFor(typed: string, { file }: PostSummary, { roots }: NoteFolder): string[] {
    // Zola's `@/` and Docusaurus' `@site/` are roots too.
    const path = typed.replace(/^@(?:site)?\//, '/');
    // Most tools publish a note as a folder, and some authors link from within that.
    const bases = path.startsWith('/') ? roots : [posix.dirname(file), ...roots, subjectOf(file)];
    const spellings = new Set([path.replace(/(?:\/index)?\.html$/, ''), path]);
    return [...spellings].flatMap((each) =>
      bases.map((base) => posix.join(base || '.', each).replace(/\/$/, '')),
    );
  }

  #findNote(
    typed: string,
    paths: readonly string[],
    from: PostSummary,
    isWiki: boolean,
  ): PostSummary | undefined {
    const index = this.#index;
    const [ownAddress = ''] = from.note?.oldPaths ?? [];
    const addresses = [ownAddress, posix.dirname(ownAddress)].map((base) =>
      posix.resolve('/', base, typed),
    );
    const isName = isWiki || from.note?.tool === 'obsidian';
    return (
      firstOf(paths, (path) => index.notes.at(path)) ??
      (isName ? (index.notes.endingWith(typed, from.file) ?? index.called(typed)) : undefined) ??
      firstOf(addresses, (address) => index.formerlyAt(address))
    );
  }

  #findAttachment(
    typed: string,
    paths: readonly string[],
    from: PostSummary,
    isName: boolean,
  ): string | undefined {
    const { attachments } = this.#index;
    return (
      firstOf(paths, (path) => attachments.at(path)) ??
      (isName ? attachments.endingWith(typed, from.file) : undefined)
    );
  }

  /** What is no note nor attachment: a page in `content/`, a folder's tag, or a route. */
  #findOther(url: string, paths: readonly string[], folder: NoteFolder): Target | undefined {
    const { routes } = this.#directory;
    const page = firstOf(paths, (path) => this.#directory.pageOfFile(path));
    if (page) return this.#site.toPage(page, splitUrl(url).fragment);
    // The site's lists take the place of an index that is not published.
    const folders = paths.map((path) => (indexFile.test(path) ? posix.dirname(path) : path));
    const tag = firstOf(folders, (path) => this.#index.tagOfFolder(path));
    if (tag !== undefined) return { kind: 'page', url: routes.tag(tag) };
    if (folders.includes(folder.path)) return { kind: 'page', url: routes.base };
    return ownRoute.test(url) ? this.#toRoute(url) : undefined;
  }

  /** The old site's categories are tags here, unless `site.yaml` has them. */
  #toRoute(url: string): Target | undefined {
    return [url, url.replace(/^\/categories\//, '/tags/')]
      .map((each) => this.#site.toRoute(splitUrl(each)))
      .find((target) => target?.kind === 'page');
  }

  /** The heading that became the title is no longer in the body. */
  #toNote(post: PostSummary, fragment: string): Target {
    const page = { url: this.#directory.routes.post(post), document: post };
    return this.#site.toPage(page, slug(fragment) === slug(post.title) ? '' : fragment);
  }
}

function firstOf<Result>(
  items: readonly string[],
  find: (item: string) => Result | undefined,
): Result | undefined {
  for (const item of items) {
    const found = find(item);
    if (found !== undefined) return found;
  }
  return undefined;
}
