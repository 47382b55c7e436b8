export interface Paging {
  readonly current: number;
  readonly previousUrl: string | null;
  readonly nextUrl: string | null;
  /** The first, the last and those near the current page; null stands for a gap. */
  readonly links: readonly ({ readonly number: number; readonly url: string } | null)[];
}

/** The numbers of the pages that `total` items fill. An empty list still has one. */
export function pageNumbers(total: number, pageSize: number): number[] {
  return Array.from({ length: Math.max(1, Math.ceil(total / pageSize)) }, (_, index) => index + 1);
}

export function pageOf<Item>(items: readonly Item[], number: number, pageSize: number): Item[] {
  return items.slice((number - 1) * pageSize, number * pageSize);
}

export function pagingOf(
  current: number,
  last: number,
  urlOf: (number: number) => string,
): Paging | null {
  if (last === 1) return null;
  const near = [1, current - 2, current - 1, current, current + 1, current + 2, last];
  const shown = [...new Set(near)].filter((number) => number >= 1 && number <= last);
  return {
    current,
    previousUrl: current > 1 ? urlOf(current - 1) : null,
    nextUrl: current < last ? urlOf(current + 1) : null,
    links: shown.flatMap((number, index) => {
      const link = { number, url: urlOf(number) };
      return number - (shown[index - 1] ?? 0) > 1 ? [null, link] : [link];
    }),
  };
}
