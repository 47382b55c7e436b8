import { foldName } from '../../loader/spelling.ts';
import { onceFor } from '../../model/once-for.ts';
import type { CommunitySummary } from '../../model/summary.ts';
import type { Directory } from '../links/directory.ts';
import { postTarget } from '../links/site-links.ts';
import { decode, type Target } from '../links/target.ts';

type Find = (parts: readonly string[], directory: Directory) => Target | undefined;

const isNumber = (part: string | undefined): boolean => /^\d+$/.test(part ?? '');
const page = (url: string | undefined): Target | undefined =>
  url ? { kind: 'page', url } : undefined;

/** `<slug>/<id>/<n>`, of which the slug and the number may be left out. */
const topic: Find = (parts, { community: { posts }, routes }) => {
  const [id = '', number = '1'] = isNumber(parts[0]) ? parts : parts.slice(1);
  const post = posts.get(`${id}-${number}`) ?? posts.get(id);
  return post && postTarget(post, routes.post(post));
};

/** `<parent>/<slug>/<id>/l/latest`, of which any part may be left out. */
const category: Find = (parts, { community, routes }) => {
  const names = parts.slice(0, parts.includes('l') ? parts.indexOf('l') : undefined).slice(-2);
  const [found] = names
    .toReversed()
    .flatMap((name) =>
      community.settings.categories.filter(
        ({ id, aliases }) => id === name || aliases?.includes(name),
      ),
    );
  return page(found && routes.category(found.id));
};

const tag: Find = ([name = ''], directory) => page(directory.page('tags', name)?.url);

const usersByFold = onceFor(
  (community: CommunitySummary) =>
    new Map(Array.from(community.users.keys(), (id) => [foldName(id), id])),
);

/** Discourse takes a user's name in any case. */
const user: Find = ([name = ''], { community, routes }) => {
  const id = usersByFold(community).get(foldName(name));
  return page(id && routes.user(id));
};

const hashtag: Find = ([typed = ''], directory) => {
  const [path = '', kind] = typed.split('::');
  return (
    (kind === 'tag' ? undefined : category(path.split(':'), directory)) ?? tag([path], directory)
  );
};

const front: Find = (_, { routes }) => page(routes.base);

/** By the first segment of a path at the forum. */
const sections = new Map(
  Object.entries({
    t: topic,
    c: category,
    tag,
    tags: tag,
    u: user,
    users: user,
    latest: front,
    '': front,
  }),
);

/** By the scheme of an address that the reader of this dialect makes. */
const references = new Map(Object.entries({ post: topic, mention: user, hashtag }));

/** The page that now has what a URL showed at the forum, which may have been in a subfolder. */
export function movedFromForum({ pathname }: URL, directory: Directory): Target | undefined {
  const { origin } = directory.community.settings;
  const folder = origin ? new URL(`${origin}/`).pathname : '/';
  if (!`${pathname}/`.startsWith(folder)) return undefined;
  const [section = '', ...parts] = pathname
    .slice(folder.length)
    .split('/')
    .filter(Boolean)
    .map(decode);
  return sections.get(section)?.(parts, directory);
}

/** Where a quote, a mention or a hashtag leads. Undefined for any other address. */
export function followReference(url: string, directory: Directory): Target | undefined {
  const [, scheme = '', name = ''] = /^(\w+):(.*)/.exec(url) ?? [];
  const find = references.get(scheme);
  if (!find) return undefined;
  const { origin } = directory.community.settings;
  const elsewhere: Target =
    scheme === 'post' && origin
      ? { kind: 'external', url: `${origin}/t/${name}` }
      : { kind: 'nowhere' };
  return find(decode(name).split('/'), directory) ?? elsewhere;
}
