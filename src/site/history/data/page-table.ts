/** The pages of a history, newest first, each by the number of its oldest revision. */
export interface PageTable {
  /** That of the first page. */
  readonly url: string;
  /** The number of the current revision. */
  readonly newest: number;
  readonly oldest: readonly number[];
}

export function pageUrl({ url }: Pick<PageTable, 'url'>, page: number): string {
  return page === 1 ? url : `${url}page/${page}/`;
}

/** The URL of the page that holds a revision. */
export function pageUrlOf(table: PageTable, revision: number): string {
  return pageUrl(table, table.oldest.findLastIndex((oldest) => oldest > revision) + 2);
}
