import { compareInstants } from '../../model/instant.ts';
import type { Post } from '../../model/post.ts';
import type { Link } from '../../model/settings.ts';
import { slugOf } from '../../model/slug.ts';
import type { Thread } from '../../model/thread.ts';
import type { Page, Pages } from '../page.ts';
import type { Site } from '../site.ts';
import { answerLinks } from './forge-links.ts';
import { backlinksTo, linkedThreads } from './linked.ts';
import { type PostLink, postLink } from './links.ts';
import { type Neighbours, neighboursOf } from './neighbours.ts';
import { orders } from './orders.ts';
import { headingOutline, type OutlineEntry } from './outline.ts';
import { type PostView, postView } from './post.ts';
import { relatedThreads } from './related.ts';
import { sidebarOf } from './sidebar.ts';
import { type PostWithText, structuredData } from './structured-data.ts';

export interface ThreadContent {
  readonly titleHtml: string;
  readonly outline: readonly OutlineEntry[];
  readonly opener: PostView;
  /** The best first. */
  readonly answers: readonly PostView[];
  readonly outlinesAnswers: boolean;
  readonly answerLinks: readonly Link[];
  readonly neighbours: Neighbours | null;
  readonly backlinks: readonly PostLink[];
  readonly linked: readonly PostLink[];
  readonly related: readonly PostLink[];
}

const fewestAnswersToOutline = 3;

function bestFirst(a: Post, b: Post): number {
  return (
    orders.score(a, b) ||
    Number(b.accepted) - Number(a.accepted) ||
    compareInstants(a.created, b.created)
  );
}

async function withText(site: Site, post: Post): Promise<PostWithText> {
  const rendered = await site.renderer.document(post);
  return { view: postView(site, post, rendered), text: rendered.text };
}

async function threadPage(site: Site, thread: Thread): Promise<Page<ThreadContent>> {
  const { type, category } = thread.opener;
  const { text: title, html: titleHtml } = site.renderer.title(thread.opener);
  const rendered = await site.renderer.document(thread.opener);
  const opener = { view: postView(site, thread.opener, rendered), text: rendered.text };
  const answers = await Promise.all(
    thread.answers.toSorted(bestFirst).map((post) => withText(site, post)),
  );
  const [linked, backlinks] = [linkedThreads(site, thread), backlinksTo(site, thread)];
  return {
    meta: {
      title,
      description: thread.opener.note?.description ?? rendered.excerpt,
      canonical: opener.view.url,
      section: site.routes.category(category),
      structuredData: structuredData(site, title, opener, answers),
      features: [...new Set([opener, ...answers].flatMap(({ view }) => view.body.features))],
      sidebar: sidebarOf(site),
    },
    content: {
      titleHtml,
      outline: type === 'article' ? headingOutline(rendered.headings) : [],
      opener: opener.view,
      answers: answers.map(({ view }) => view),
      outlinesAnswers: answers.length >= fewestAnswersToOutline,
      answerLinks: answerLinks(site, thread),
      neighbours: neighboursOf(site, thread.opener),
      backlinks: backlinks.map((post) => postLink(site, post)),
      linked: linked.map((post) => postLink(site, post)),
      related: (await relatedThreads(site, thread.opener, [...linked, ...backlinks])).map((post) =>
        postLink(site, post),
      ),
    },
  };
}

export function threadPages(site: Site): Pages<ThreadContent> {
  return new Map(
    Array.from(site.community.threads, ([id, thread]) => [
      slugOf(id),
      () => threadPage(site, thread),
    ]),
  );
}
