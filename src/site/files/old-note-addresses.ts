import { slugOf } from '../../model/slug.ts';
import type { PostSummary } from '../../model/summary.ts';
import type { Site } from '../site.ts';

/** The site's own files and folders, and the pages that open its sections. */
const taken =
  /^(?:[_.]|(?:index|404)\.html(?:\/|$)|(?:posts|tags|users|help|categories|new)(?:\/search|$)|(?:media|search|new)\/.*\.\w+$)/i;
/** A name that no file system or host is sure to take, or that one of the site's files may have. */
const unfit =
  /[\\:*?"<>|\p{Cc}]|[^/]{120}|\.html\/|[. ](?:\/|$)|\.(?:xml|txt|json|svg|js|css)(?:\/|$)/iu;

/** The folders of pages that the site has for its content, in lower case. */
function ownFolders({ community }: Site): Set<string> {
  const { posts, tags, users, help, settings } = community;
  const names = {
    posts: posts.keys(),
    tags: [...tags.values()].flatMap(({ name, synonyms }) => [name, ...synonyms]),
    users: users.keys(),
    help: help.keys(),
    categories: settings.categories.map(({ id }) => id),
  };
  return new Set(
    Object.entries(names).flatMap(([section, all]) =>
      Array.from(all, (name) => `${section}/${slugOf(name)}`.toLowerCase()),
    ),
  );
}

/** The URL that each note had under its old tool, unless the site has a page of its own there. */
export function oldNoteAddresses(site: Site): Map<string, PostSummary> {
  const addresses = new Map<string, PostSummary>();
  if (site.community.folders.length === 0) return addresses;
  const used = ownFolders(site);
  for (const post of site.community.posts.values()) {
    for (const path of post.note?.oldPaths ?? []) {
      const folded = path.toLowerCase();
      const isUsed =
        used.has(folded) ||
        (/^(?:posts|tags|users|help|categories)\//.test(folded) &&
          used.has(folded.split('/', 2).join('/')));
      if (isUsed || taken.test(path) || unfit.test(path)) continue;
      used.add(folded);
      const url = path.split('/').map(encodeURIComponent).join('/');
      addresses.set(site.routes.at(path.endsWith('.html') ? url : `${url}/`), post);
    }
  }
  return addresses;
}
