import { compareInstants } from '../../model/instant.ts';
import type { Post } from '../../model/post.ts';
import type { Link } from '../../model/settings.ts';
import { slugOf } from '../../model/slug.ts';
import type { Thread } from '../../model/thread.ts';
import type { Page, Pages } from '../page.ts';
import type { Site } from '../site.ts';
import {
  type Conversation,
  conversationOf,
  mentionOf,
  pagesOfThread,
  type PostMention,
} from './conversation.ts';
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

export interface AnswerView extends PostView {
  readonly replyTo: PostMention | null;
}

export interface ThreadContent {
  readonly titleHtml: string;
  readonly outline: readonly OutlineEntry[];
  readonly opener: PostView;
  /** The best first, or this page's part of a conversation. */
  readonly answers: readonly AnswerView[];
  /** Null unless the thread is in time order. */
  readonly conversation: Conversation | null;
  /** False on a conversation's later pages, which only link to it. */
  readonly showsOpener: boolean;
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

async function withText(site: Site, post: Post): Promise<PostWithText & { view: AnswerView }> {
  const rendered = await site.renderer.document(post);
  const earlier = post.replyTo === undefined ? undefined : site.community.posts.get(post.replyTo);
  const replyTo = earlier ? mentionOf(site, earlier) : null;
  return { view: { ...postView(site, post, rendered), replyTo }, text: rendered.text };
}

function answersOn({ opener, answers }: Thread, number: number): Post[] {
  if (opener.answerOrder !== 'time') return answers.toSorted(bestFirst);
  return answers.filter(({ page = 1 }) => page === number);
}

async function threadPage(site: Site, thread: Thread, page = 1): Promise<Page<ThreadContent>> {
  const { type, category } = thread.opener;
  const { text: title, html: titleHtml } = site.renderer.title(thread.opener);
  const rendered = await site.renderer.document(thread.opener);
  const opener = { view: postView(site, thread.opener, rendered), text: rendered.text };
  const answers = await Promise.all(answersOn(thread, page).map((post) => withText(site, post)));
  const [linked, backlinks] = [linkedThreads(site, thread), backlinksTo(site, thread)];
  return {
    meta: {
      title: page === 1 ? title : `${title} – ${site.say('pages.number', { number: page })}`,
      description: thread.opener.note?.description ?? rendered.excerpt,
      canonical: site.routes.thread(thread.id, page),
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
      conversation: await conversationOf(site, thread, page),
      showsOpener: page === 1,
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

/** The pages of long conversations after their first. */
export function laterThreadPages(site: Site): Pages<ThreadContent> {
  return new Map(
    [...site.community.threads.values()].flatMap((thread) =>
      pagesOfThread(thread)
        .slice(1)
        .map((page) => [`${slugOf(thread.id)}/page/${page}`, () => threadPage(site, thread, page)]),
    ),
  );
}
