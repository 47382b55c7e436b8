import type { Link } from '../../model/settings.ts';
import type { Votes } from '../../model/votes.ts';
import type { Site } from '../site.ts';
import { type ActivityView, activityView } from './act.ts';
import { tagLinks } from './links.ts';
import type { Listed } from './shelves.ts';

export interface ThreadRow {
  readonly id: string;
  readonly titleHtml: string;
  readonly url: string;
  readonly votes: Votes;
  /** Null for an article. */
  readonly answers: number | null;
  readonly hasAccepted: boolean;
  readonly closed: boolean;
  readonly excerpt: string;
  /** In place of the excerpt, where that has formulas. */
  readonly excerptHtml: string | null;
  readonly tags: readonly Link[];
  readonly activity: ActivityView;
}

export function threadRow(site: Site, { thread, activity }: Listed): ThreadRow {
  const { id, opener, answers } = thread;
  const digest = site.digests.get(id);
  return {
    id,
    titleHtml: site.renderer.title(opener).html,
    url: site.routes.thread(id),
    votes: opener.votes,
    answers: opener.type === 'article' ? null : answers.length,
    hasAccepted: answers.some(({ accepted }) => accepted),
    closed: opener.closed !== null,
    excerpt: digest?.excerpt ?? '',
    excerptHtml: digest?.excerptHtml ?? null,
    tags: tagLinks(site, opener.tags),
    activity: activityView(site, activity),
  };
}
