import type { Feature } from '../markdown/rendered.ts';
import type { Link } from '../model/settings.ts';
import type { SidebarView } from './data/lists/sidebar.ts';

/** What a page tells the frame around it. */
export interface Meta {
  /** Without the site's name; null on the front page. */
  readonly title: string | null;
  readonly description?: string | null;
  /** The page's own path, for search engines. Without one, they are told not to index it. */
  readonly canonical?: string;
  readonly feed?: Link;
  /** The URL of the tab that the page belongs under. */
  readonly section?: string;
  /** schema.org data, as JSON that is safe inside a `<script>`. */
  readonly structuredData?: string;
  readonly features?: readonly Feature[];
  /** Shows widgets without running them: in a diff, one would redraw itself over the marks. */
  readonly stillWidgets?: boolean;
  readonly sidebar?: SidebarView;
}

/** Plain JSON. With the frame, it decides every byte of a page, so equal data is not rendered twice. */
export interface Page<Content> {
  readonly meta: Meta;
  readonly content: Content;
}

export type LoadPage<Content> = () => Page<Content> | Promise<Page<Content>>;

/** The pages of one route, by the value of its `slug` parameter; `''` where it has none. */
export type Pages<Content> = ReadonlyMap<string, LoadPage<Content>>;

export function onePage<Content>(load: LoadPage<Content>): Pages<Content> {
  return new Map([['', load]]);
}
