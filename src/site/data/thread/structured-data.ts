import type {
  Answer,
  Article,
  Comment,
  DiscussionForumPosting,
  Person,
  QAPage,
  WithContext,
} from 'schema-dts';
import { netVotes } from '../../../model/votes.ts';
import { absoluteUrl, type ThreadSite } from '../../site.ts';
import type { PostView } from './post.ts';

export interface PostWithText {
  readonly view: PostView;
  readonly text: string;
}

interface Work {
  readonly url: string;
  readonly author: Person | undefined;
  readonly datePublished: string | undefined;
  readonly dateModified: string | undefined;
  readonly license: string | undefined;
}

function work(site: ThreadSite, { url, creation, edit, credit }: PostView): Work {
  const { user, date } = creation;
  return {
    url: absoluteUrl(site, url),
    author: user
      ? { '@type': 'Person', name: user.name, url: absoluteUrl(site, user.url) }
      : undefined,
    datePublished: date ?? undefined,
    dateModified: edit?.date ?? undefined,
    license: credit.license?.url ?? undefined,
  };
}

function answer(site: ThreadSite, { view, text }: PostWithText): Answer {
  return { '@type': 'Answer', text, upvoteCount: netVotes(view.votes), ...work(site, view) };
}

function comment(site: ThreadSite, { view, text }: PostWithText): Comment {
  return { '@type': 'Comment', text, upvoteCount: netVotes(view.votes), ...work(site, view) };
}

function describe(
  site: ThreadSite,
  { title, takesAnswers }: { readonly title: string; readonly takesAnswers: boolean },
  { view, text }: PostWithText,
  answers: readonly PostWithText[],
): WithContext<Article | DiscussionForumPosting | QAPage> {
  const context = { '@context': 'https://schema.org' } as const;
  if (view.type === 'article') {
    const summary = { headline: title, description: view.excerpt };
    return { ...context, '@type': 'Article', ...summary, ...work(site, view) };
  }
  // Search engines allow `QAPage` only where a reader can add an answer.
  if (!takesAnswers) {
    return {
      ...context,
      '@type': 'DiscussionForumPosting',
      headline: title,
      text,
      commentCount: answers.length,
      ...work(site, view),
      comment: answers.map((post) => comment(site, post)),
    };
  }
  const accepted = answers.find((post) => post.view.accepted);
  return {
    ...context,
    '@type': 'QAPage',
    mainEntity: {
      '@type': 'Question',
      name: title,
      text,
      answerCount: answers.length,
      upvoteCount: netVotes(view.votes),
      ...work(site, view),
      acceptedAnswer: accepted && answer(site, accepted),
      suggestedAnswer: answers
        .filter((post) => post !== accepted)
        .map((post) => answer(site, post)),
    },
  };
}

/** A thread in schema.org's terms. No `<` is left, so no text can end the script that holds it. */
export function structuredData(...thread: Parameters<typeof describe>): string {
  return JSON.stringify(describe(...thread)).replaceAll('<', '\\u003c');
}
