import type { Rendered } from '../../../markdown/rendered.ts';
import type { Post, PostType } from '../../../model/post.ts';
import type { Link } from '../../../model/settings.ts';
import { postActivity } from '../../../model/thread.ts';
import { type PostRevisions, postRevisions } from '../../changed-since/post-revisions.ts';
import type { ThreadSite } from '../../site.ts';
import { forgeActions } from '../forge/links.ts';
import { type ActivityView, activityView } from '../parts/act.ts';
import { type CreditView, creditOf } from '../parts/credit.ts';
import { tagLinks } from '../parts/links.ts';
import type { Sortable } from '../parts/orders.ts';
import { type UserRef, userRef } from '../parts/user-ref.ts';
import { commentThreads, type CommentThreadView } from './comments.ts';
import { type Notice, noticesOf } from './notices.ts';
import { type PollView, pollView } from './poll.ts';
import { type ReactionGroup, reactionGroups } from './reactions.ts';

export interface PostView extends Sortable {
  readonly id: string;
  readonly type: PostType;
  /** Only an answer has one. */
  readonly anchor: string | null;
  readonly url: string;
  /** Null on a compact site, where a post has no history. */
  readonly historyUrl: string | null;
  readonly revisions: PostRevisions | null;
  /** Absent means the site's. */
  readonly language?: string | undefined;
  readonly body: Pick<Rendered, 'html' | 'features'>;
  readonly excerpt: string;
  readonly showsVotes: boolean;
  readonly accepted: boolean;
  readonly communityWiki: boolean;
  readonly tags: readonly Link[];
  readonly creation: ActivityView;
  /** Who wrote it together with its author. */
  readonly coAuthors: readonly UserRef[];
  readonly edit: ActivityView | null;
  readonly credit: CreditView;
  readonly actions: readonly Link[];
  readonly notices: readonly Notice[];
  readonly reactions: readonly ReactionGroup[];
  readonly poll: PollView | undefined;
  readonly commentThreads: readonly CommentThreadView[];
}

export async function postView(site: ThreadSite, post: Post): Promise<PostView> {
  const rendered = await site.renderer.document(post);
  const isAnswer = post.type === 'answer';
  return {
    id: post.id,
    type: post.type,
    anchor: isAnswer ? `answer-${post.id}` : null,
    url: site.routes.post(post),
    historyUrl: site.routes.hasHistory(post) ? site.routes.historyOf(post) : null,
    revisions: postRevisions(post, site.routes.historyOf(post)),
    language: post.language,
    body: { html: rendered.html, features: rendered.features },
    excerpt: rendered.excerpt,
    votes: post.votes,
    showsVotes: site.features.hasVotes,
    created: post.created,
    active: postActivity(post).date,
    accepted: post.accepted,
    communityWiki: post.communityWiki,
    tags: isAnswer ? [] : tagLinks(site, post.tags),
    creation: activityView(site, postActivity({ ...post, edited: null })),
    coAuthors: (post.revisions[0]?.coAuthors ?? []).flatMap(
      (id) => userRef(id, site.community, site.routes) ?? [],
    ),
    edit: post.edited && activityView(site, { ...post.edited, kind: 'edited' }),
    credit: creditOf(site, post),
    actions: forgeActions(site, post),
    notices: noticesOf(site, post),
    reactions: reactionGroups(site, post),
    poll: post.poll && pollView(post.poll),
    commentThreads: await commentThreads(site, post),
  };
}
