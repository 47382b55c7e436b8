import type { Link } from '../../../model/settings.ts';
import type { Votes } from '../../../model/votes.ts';
import { oncePerSite, type Site } from '../../site.ts';
import { type ActivityView, activityView } from '../parts/act.ts';
import { tagLinks } from '../parts/links.ts';
import type { Listed } from './thread-groups.ts';

export interface ThreadRowView {
  readonly id: string;
  readonly titleHtml: string;
  /** Absent means the site's. */
  readonly language?: string | undefined;
  readonly url: string;
  readonly votes: Votes;
  /** False in a site of articles without votes, where no row has figures. */
  readonly showsVotes: boolean;
  /** Null for an article. */
  readonly answers: number | null;
  readonly hasAccepted: boolean;
  readonly pinned: boolean;
  readonly closed: boolean;
  readonly excerpt: string;
  /** In place of the excerpt, where that has formulas. */
  readonly excerptHtml: string | null;
  readonly tags: readonly Link[];
  readonly activity: ActivityView;
}

function makeRow(site: Site, { thread, activity }: Listed): ThreadRowView {
  const { id, opener, answers } = thread;
  const digest = site.digests.get(id);
  // Some blogs repeat the title there.
  const stated = opener.note?.description;
  const description = stated === opener.title ? null : stated;
  return {
    id,
    titleHtml: site.renderer.title(opener).html,
    language: opener.language,
    url: site.routes.thread(id),
    votes: opener.votes,
    showsVotes: site.features.hasVotes,
    answers: opener.type === 'article' ? null : answers.length,
    hasAccepted: answers.some(({ accepted }) => accepted),
    pinned: opener.pinned ?? false,
    closed: opener.closed !== null,
    excerpt: description ?? digest?.excerpt ?? '',
    excerptHtml: description ? null : (digest?.excerptHtml ?? null),
    tags: tagLinks(site, opener.tags),
    activity: activityView(site, activity),
  };
}

const rowsOf = oncePerSite(() => new Map<Listed, ThreadRowView>());

/** A thread stands in about ten lists. */
export function threadRow(site: Site, listed: Listed): ThreadRowView {
  const row = rowsOf(site).get(listed) ?? makeRow(site, listed);
  rowsOf(site).set(listed, row);
  return row;
}
