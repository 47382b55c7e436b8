import type { Element } from 'xast';
import { x } from 'xastscript';
import { withMathMlOnly } from '../../markdown/index.ts';
import { firstInOrder } from '../../model/first-in-order.ts';
import { postsOf, type PostSummary } from '../../model/summary.ts';
import { postActivity } from '../../model/thread.ts';
import { type Listed, threadGroupsOf } from '../data/lists/thread-groups.ts';
import type { ThreadGroup } from '../data/lists/thread-list.ts';
import { orders } from '../data/parts/orders.ts';
import { absoluteUrl, type Site } from '../site.ts';
import { feedDocument, idOf, mostEntries, undated } from './atom.ts';
import type { SiteFile } from './site-file.ts';

/** Many readers ignore `xml:base`. In rendered HTML a `<` can only open a tag. */
function withAbsoluteLinks(site: Site, html: string, pageUrl: string): string {
  return html.replace(
    /(<(?:a|img)(?: [\w-]+(?:="[^"]*")?)*? (?:href|src)=")(\/(?!\/)|#)/g,
    (_, opening: string, start: string) =>
      opening + absoluteUrl(site, start === '#' ? `${pageUrl}#` : '/'),
  );
}

async function entry(site: Site, post: PostSummary): Promise<Element> {
  const { community, routes, renderer, say } = site;
  const html = withMathMlOnly(await site.texts.html(post));
  const title = renderer.title(post).text;
  const author = post.author === null ? undefined : community.users.get(post.author);
  return x('entry', { 'xml:lang': post.language }, [
    x('id', idOf(site, routes.thread(post.id))),
    x('title', post.type === 'answer' ? say('post.answerTo', { title }) : title),
    x('link', { href: absoluteUrl(site, routes.post(post)) }),
    x('published', post.created ?? undated),
    x('updated', postActivity(post).date ?? undated),
    x('author', [x('name', author?.name ?? say('user.unknown'))]),
    ...post.tags.map((term) => x('category', { term })),
    post.license === null ? null : x('rights', post.license),
    x('content', { type: 'html' }, withAbsoluteLinks(site, html, routes.thread(post.thread))),
  ]);
}

function* postsIn(threads: readonly Listed[]): Generator<PostSummary> {
  for (const { thread } of threads) yield* postsOf(thread);
}

function feed(site: Site, group: ThreadGroup): SiteFile {
  const url = `${group.url}feed.xml`;
  let newest: PostSummary[] | undefined;
  const content = async (): Promise<string> => {
    const posts = (newest ??= firstInOrder(postsIn(group.threads), orders.age, mostEntries));
    return feedDocument(site, {
      url,
      pageUrl: group.url,
      title: group.title,
      dates: posts.map((post) => postActivity(post).date),
      entries: await Promise.all(posts.map((post) => entry(site, post))),
    });
  };
  return { url, content };
}

/** The newest questions, answers and articles of the site, of each category and of each tag. */
export function feeds(site: Site): SiteFile[] {
  const { community, routes, say } = site;
  const { title, categories } = community.settings;
  const { all, byCategory, byTag } = threadGroupsOf(site);
  return [
    { title, url: routes.base, threads: all },
    ...categories.map(({ id, name }) => ({
      title: `${name} – ${title}`,
      url: routes.category(id),
      threads: byCategory.get(id) ?? [],
    })),
    ...Array.from(byTag, ([name, threads]) => ({
      title: `${say('tags.title', { name })} – ${title}`,
      url: routes.tag(name),
      threads,
    })),
  ].map((group) => feed(site, group));
}
