import { compareInstants, type Instant } from '../../../model/instant.ts';
import { scoreOf, type Votes } from '../../../model/votes.ts';

/** What threads and answers are ordered by. */
export interface Sortable {
  readonly votes: Votes;
  readonly created: Instant | null;
  readonly active: Instant | null;
}

/** Best or newest first. Sorting is stable, so ties keep the community's own order. */
export const orders = {
  activity: (a: Pick<Sortable, 'active'>, b: Pick<Sortable, 'active'>): number =>
    compareInstants(b.active, a.active),
  age: (a: Pick<Sortable, 'created'>, b: Pick<Sortable, 'created'>): number =>
    compareInstants(b.created, a.created),
  score: (a: Pick<Sortable, 'votes'>, b: Pick<Sortable, 'votes'>): number =>
    scoreOf(b.votes) - scoreOf(a.votes),
} as const;

export type Order = keyof typeof orders;
