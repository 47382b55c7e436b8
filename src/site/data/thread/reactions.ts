import type { Post, Reaction } from '../../../model/post.ts';
import { builtInReactions, type ReactionType } from '../../../model/settings.ts';
import type { ThreadSite } from '../../site.ts';
import { type ActView, actView } from '../parts/act.ts';

export interface ReactionGroup extends ReactionType {
  readonly count: number;
  /** Without those that are only a count. */
  readonly reactions: readonly (ActView & { readonly commentHtml: string | null })[];
}

const builtInTones = { 'works-for-me': 'good', outdated: 'warning', dangerous: 'danger' } as const;

function reactionType({ community, say }: ThreadSite, id: string): ReactionType {
  const builtIn = builtInReactions.find((known) => known === id);
  return (
    community.settings.reactions.find((own) => own.id === id) ??
    (builtIn
      ? { id, name: say(`reaction.${builtIn}`), tone: builtInTones[builtIn] }
      : { id, name: id, tone: 'neutral' })
  );
}

const isSingle = ({ count, author, comment }: Reaction): boolean =>
  count === undefined || author !== null || comment !== null;

export function reactionGroups(site: ThreadSite, post: Post): ReactionGroup[] {
  return Array.from(
    Map.groupBy(post.reactions, ({ type }) => type),
    ([type, reactions]) => ({
      ...reactionType(site, type),
      count: reactions.reduce((sum, { count = 1 }) => sum + count, 0),
      reactions: reactions.filter(isSingle).map((reaction) => ({
        ...actView(site, reaction),
        commentHtml: reaction.comment && site.renderer.comment(reaction.comment, post).html,
      })),
    }),
  );
}
