import { compareInstants } from '../../../model/instant.ts';
import type { Post } from '../../../model/post.ts';
import type { Link } from '../../../model/settings.ts';
import { slugOf } from '../../../model/slug.ts';
import type { Thread } from '../../../model/thread.ts';
import type { Page, Pages } from '../../page.ts';
import type { ThreadSite } from '../../site.ts';
import { answerLinks } from '../forge/links.ts';
import { orders } from '../parts/orders.ts';
import { headingOutline, type OutlineEntry } from '../parts/outline.ts';
import { pageTitle } from '../parts/page-title.ts';
import {
  type Conversation,
  conversationOf,
  mentionOf,
  pagesOfThread,
  type PostMention,
} from './conversation.ts';
import { type PostView, postView } from './post.ts';
import { type PostWithText, structuredData } from './structured-data.ts';

export interface AnswerView extends PostView {
  readonly replyTo: PostMention | null;
}

/** What a thread's page shows of the thread itself. */
export interface OwnThreadContent {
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
}

const fewestAnswersToOutline = 3;

function bestFirst(a: Post, b: Post): number {
  return (
    orders.score(a, b) ||
    Number(b.accepted) - Number(a.accepted) ||
    compareInstants(a.created, b.created)
  );
}

async function withText(
  site: ThreadSite,
  post: Post,
): Promise<PostWithText & { view: AnswerView }> {
  const rendered = await site.renderer.document(post);
  const earlier = post.replyTo === undefined ? undefined : site.community.posts.get(post.replyTo);
  const replyTo = earlier ? mentionOf(site, earlier) : null;
  return { view: { ...(await postView(site, post)), replyTo }, text: rendered.text };
}

function answersOn({ opener, answers }: Thread, number: number): Post[] {
  if (opener.answerOrder !== 'time') return answers.toSorted(bestFirst);
  return answers.filter(({ page = 1 }) => page === number);
}

async function threadPage(
  site: ThreadSite,
  thread: Thread,
  page = 1,
): Promise<Page<OwnThreadContent>> {
  const { type, category } = thread.opener;
  const { text: title, html: titleHtml } = site.renderer.title(thread.opener);
  const rendered = await site.renderer.document(thread.opener);
  const opener = { view: await postView(site, thread.opener), text: rendered.text };
  const answers = await Promise.all(answersOn(thread, page).map((post) => withText(site, post)));
  const links = answerLinks(site, thread);
  return {
    meta: {
      title: pageTitle(site, title, page),
      description: thread.opener.note?.description ?? rendered.excerpt,
      canonical: site.routes.thread(thread.id, page),
      section: site.routes.category(category),
      structuredData: structuredData(
        site,
        { title, takesAnswers: links.length > 0 },
        opener,
        answers,
      ),
      features: [...new Set([opener, ...answers].flatMap(({ view }) => view.body.features))],
    },
    content: {
      titleHtml,
      outline: type === 'article' ? headingOutline(rendered.headings) : [],
      opener: opener.view,
      answers: answers.map(({ view }) => view),
      conversation: await conversationOf(site, thread, page),
      showsOpener: page === 1,
      outlinesAnswers: answers.length >= fewestAnswersToOutline,
      answerLinks: links,
    },
  };
}

export function firstThreadPage(site: ThreadSite, thread: Thread): Pages<OwnThreadContent> {
  return new Map([[slugOf(thread.id), () => threadPage(site, thread)]]);
}

/** The pages of a long conversation after its first. */
export function laterThreadPages(site: ThreadSite, thread: Thread): Pages<OwnThreadContent> {
  return new Map(
    pagesOfThread(thread)
      .slice(1)
      .map((page) => [`${slugOf(thread.id)}/page/${page}`, () => threadPage(site, thread, page)]),
  );
}
