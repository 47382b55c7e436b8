import type { HelpPage } from '../../model/community.ts';
import { slugOf } from '../../model/slug.ts';
import { onePage, type Page, type Pages } from '../page.ts';
import type { Site } from '../site.ts';
import { type WikiView, wikiOf } from './parts/wiki.ts';

export interface HelpContent {
  readonly titleHtml: string;
  readonly wiki: WikiView;
}

/** A site's own `help/search.md`, which stands below the generated help. */
export type SearchHelpContent = WikiView | null;

export interface HelpIndex {
  readonly sections: readonly {
    readonly title: string;
    readonly pages: readonly { readonly titleHtml: string; readonly url: string }[];
  }[];
}

const searchSlug = 'search';

function ownPages({ community }: Site): HelpPage[] {
  return [...community.help.values()].filter(({ slug }) => slug !== searchSlug);
}

async function helpPage(site: Site, page: HelpPage): Promise<Page<HelpContent>> {
  const url = site.routes.help(page.slug);
  const wiki = await wikiOf(site, page, url);
  return {
    meta: {
      title: site.renderer.title(page).text,
      description: wiki.excerpt,
      canonical: url,
      section: site.routes.help(),
      features: wiki.body.features,
    },
    content: { titleHtml: site.renderer.title(page).html, wiki },
  };
}

export function helpPages(site: Site): Pages<HelpContent> {
  return new Map(ownPages(site).map((page) => [slugOf(page.slug), () => helpPage(site, page)]));
}

export function searchHelpPage(site: Site): Pages<SearchHelpContent> {
  const { community, routes, say } = site;
  return onePage(async () => {
    const own = community.help.get(searchSlug);
    const canonical = routes.help(searchSlug);
    const content = own ? await wikiOf(site, own, canonical) : null;
    const features = content?.body.features;
    return {
      meta: { title: say('nav.searchHelp'), canonical, section: routes.help(), features },
      content,
    };
  });
}

export function helpIndexPage(site: Site): Pages<HelpIndex> {
  const { routes, say } = site;
  const search = { slug: searchSlug, title: say('nav.searchHelp'), section: 'help' };
  const sections = (['help', 'policy'] as const).map((name) => ({
    title: say(`help.${name}`),
    pages: [...ownPages(site), search]
      .filter(({ section }) => section === name)
      .map(({ slug, title }) => ({
        titleHtml: site.renderer.title({ title }).html,
        url: routes.help(slug),
      })),
  }));
  return onePage(() => ({
    meta: { title: say('nav.help'), canonical: routes.help(), section: routes.help() },
    content: { sections: sections.filter(({ pages }) => pages.length > 0) },
  }));
}
