export const orders = ['relevance', 'score', 'age', 'activity'] as const;

export type Order = (typeof orders)[number];

/** Which of the results are wanted. */
export interface Selection {
  readonly order: Order;
  readonly offset: number;
  readonly limit: number;
}

export const views = ['threads', 'posts'] as const;

export type View = (typeof views)[number];
