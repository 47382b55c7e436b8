import { orders, type Order, type View, views } from '../../../search/matching/orders.ts';

/** All that the page shows follows from this, and this from the URL. */
export interface State {
  readonly query: string;
  readonly order: Order;
  /** `null` leaves it to the query. */
  readonly view: View | null;
  /** Counts from 1. */
  readonly page: number;
}

export const resultsPerPage = 20;

export function stateOf(search: string): State {
  const parameters = new URLSearchParams(search);
  const page = Number(parameters.get('page'));
  return {
    query: parameters.get('search') ?? parameters.get('q') ?? '',
    order: orders.find((order) => order === parameters.get('sort')?.toLowerCase()) ?? 'relevance',
    view: views.find((view) => view === parameters.get('view')?.toLowerCase()) ?? null,
    page: Number.isSafeInteger(page) && page > 1 ? page : 1,
  };
}

export function urlOf({ query, order, view, page }: State): string {
  const parameters = new URLSearchParams({ search: query });
  if (view !== null) parameters.set('view', view);
  if (order !== 'relevance') parameters.set('sort', order);
  if (page > 1) parameters.set('page', String(page));
  return `?${String(parameters)}`;
}
