import { hash } from 'node:crypto';
import { directionOfLanguage } from '../../model/direction.ts';
import type { Link } from '../../model/settings.ts';
import type { Wording } from '../../model/words.ts';
import { contentSecurityPolicy, earlyScript } from '../security.ts';
import { oncePerSite, type Site } from '../site.ts';
import { type License, licenseOf } from './parts/license.ts';
import { settingsLinks } from './parts/links.ts';

/** What is the same on every page. It holds nothing that a new post or vote would change. */
export interface Frame {
  readonly title: string;
  readonly description: string | null;
  readonly base: string;
  readonly host: string | null;
  readonly wording: Wording;
  readonly direction: 'ltr' | 'rtl';
  readonly policy: string;
  readonly earlyScript: string;
  readonly logoUrl: string | null;
  readonly iconUrl: string;
  readonly stylesheetUrl: string | null;
  readonly feedUrl: string;
  readonly openSearchUrl: string;
  readonly newsUrl: string;
  readonly editsUrl: string;
  readonly categories: readonly (Link & { readonly description: string | null })[];
  readonly sections: readonly Link[];
  readonly communities: readonly Link[];
  /** The version changes with the text, so that a new announcement shows again. */
  readonly welcome: { readonly html: string; readonly version: string } | null;
  readonly footerHtml: string | null;
  readonly policies: readonly Link[];
  readonly license: License | null;
}

function publicUrl({ publicBase }: Site, path: string | null): string | null {
  return path === null ? null : publicBase + path.split('/').map(encodeURIComponent).join('/');
}

export const frameOf = oncePerSite(async (site): Promise<Frame> => {
  const { community, routes, renderer, say } = site;
  const { settings } = community;
  const render = async (markdown: string | null, scope: string): Promise<string | null> =>
    markdown === null ? null : (await renderer.fragment(markdown, scope)).html;
  const welcome = await render(settings.welcome, 'welcome');
  const logoUrl = publicUrl(site, settings.logo);
  return {
    title: settings.title,
    description: settings.description,
    base: routes.base,
    host: site.host,
    wording: site.wording,
    direction: directionOfLanguage(settings.language),
    policy: contentSecurityPolicy,
    earlyScript,
    logoUrl,
    iconUrl: logoUrl ?? routes.at('icon.svg'),
    stylesheetUrl: publicUrl(site, settings.stylesheet),
    feedUrl: routes.at('feed.xml'),
    openSearchUrl: routes.at('opensearch.xml'),
    newsUrl: routes.at('new/'),
    editsUrl: routes.at('edits/'),
    categories: settings.categories.map(({ id, name, description }) => ({
      name,
      description,
      url: routes.category(id),
    })),
    sections: [
      { name: say('nav.tags'), url: routes.tag() },
      { name: say('nav.users'), url: routes.user() },
      { name: say('nav.help'), url: routes.help() },
    ],
    communities: settingsLinks(site, settings.communities),
    welcome:
      welcome === null ? null : { html: welcome, version: hash('sha1', welcome).slice(0, 8) },
    footerHtml: await render(settings.footer, 'footer'),
    policies: [...community.help.values()]
      .filter(({ section }) => section === 'policy')
      .map(({ title, slug }) => ({ name: title, url: routes.help(slug) })),
    license: licenseOf(settings.license),
  };
});
