import type { Rendered } from '../../../markdown/rendered.ts';
import type { Document } from '../../../model/document.ts';
import type { Link } from '../../../model/settings.ts';
import type { Site } from '../../site.ts';
import { editLinks } from '../forge/links.ts';
import { headingOutline, type OutlineEntry } from './outline.ts';

/** A text that is no post: a tag's wiki or a help page. */
export interface WikiView {
  /** Absent means the site's. */
  readonly language?: string | undefined;
  readonly body: Pick<Rendered, 'html' | 'features'>;
  readonly excerpt: string;
  readonly outline: readonly OutlineEntry[];
  readonly actions: readonly Link[];
}

export async function wikiOf(site: Site, document: Document, pageUrl: string): Promise<WikiView> {
  const { html, features, excerpt, headings } = await site.renderer.document(document);
  return {
    language: document.language,
    body: { html, features },
    excerpt,
    outline: headingOutline(headings),
    actions: [
      { name: site.say('post.history'), url: `${pageUrl}history/` },
      ...editLinks(site, { title: document.title, file: document.file, url: pageUrl }),
    ],
  };
}
