import type { Forge, Link, Repository, Settings } from '../../model/settings.ts';
import { speaker } from '../../model/words.ts';
import { wordingIn } from '../../translations/index.ts';
import type { ContentPlace } from '../git/facts.ts';
import type { Report } from '../report.ts';
import type { SiteData } from '../schemas/site.ts';
import { defaultNames } from '../words.ts';
import type { YamlData } from '../yaml/read.ts';
import { define } from './definitions.ts';

const forgeHosts: readonly (readonly [Forge, RegExp])[] = [
  ['github', /github|\.ghe\.com$/],
  ['gitlab', /gitlab|^(?:salsa\.debian\.org|framagit\.org|invent\.kde\.org)$/],
  ['forgejo', /forgejo|codeberg|gitea/],
];

export function forgeAt(hostname: string): Forge | undefined {
  return forgeHosts.find(([, host]) => host.test(hostname))?.[0];
}

/**
 * Fills in the defaults, but for `categories`, which may depend on the posts.
 * `place` is where git says that the site lies in its repository.
 */
export function buildSettings(
  file: YamlData<SiteData>,
  place: ContentPlace,
  report: Report,
): Settings {
  const site = file.data;
  const wording = wordingIn(site.language ?? 'en', Object.fromEntries(site.words ?? []));
  return {
    title: site.title ?? speaker(defaultNames, wording)('default.title'),
    description: site.description ?? null,
    welcome: site.welcome ?? null,
    footer: site.footer ?? null,
    language: wording.language,
    encoding: site.encoding,
    url: site.url ?? null,
    logo: withinPublic(site.logo),
    stylesheet: withinPublic(site.stylesheet),
    categories: define(site.categories, (index) => file.at('categories', index), report).map(
      ({ id, name, description = null, license = null, answerOrder, aliases }) => ({
        id,
        name,
        description,
        license,
        answerOrder,
        aliases,
      }),
    ),
    communities: linksOf(site.communities),
    featured: linksOf(site.featured),
    license: site.license ?? null,
    repository: repositoryOf(file, place, report),
    discussions: discussionsOf(site.sync),
    dialect: site.dialect ?? 'commonmark',
    answerOrder: site.answerOrder,
    compact: site.compact,
    gitHistory: site.gitHistory ?? true,
    math: site.math ?? false,
    mathDelimiter: site.mathDelimiter ?? null,
    origin: site.origin?.replace(/\/$/, '') ?? null,
    originRedirects: site.originRedirects ?? false,
    reactions: define(site.reactions, (index) => file.at('reactions', index), report).map(
      ({ id, name, tone = 'neutral' }) => ({ id, name, tone }),
    ),
    closeReasons: define(site.closeReasons, (index) => file.at('closeReasons', index), report).map(
      ({ id, name, description = null }) => ({ id, name, description }),
    ),
    words: wording.words,
  };
}

/** `sync.from` is `owner/name`, or an address that ends in those. */
function discussionsOf(sync: SiteData['sync']): string | undefined {
  const url = sync?.source === 'github' ? URL.parse(sync.from ?? '', 'https://github.com') : null;
  const path = url?.protocol.startsWith('http') && /^\/[^/]+\/[^/]+/.exec(url.pathname)?.[0];
  return url && path ? url.origin + path.replace(/\.git$/, '') : undefined;
}

function withinPublic(path: string | undefined): string | null {
  return path ? path.replace(/^public\//, '') : null;
}

function linksOf(links: SiteData['featured'] = []): Link[] {
  return links.map(({ url, name = url }) => ({ name, url }));
}

function repositoryOf(
  file: YamlData<SiteData>,
  place: ContentPlace,
  report: Report,
): Repository | null {
  if (!file.data.repository) return null;
  const { url, branch = 'main', folder = place.folder } = file.data.repository;
  const { hostname } = new URL(url);
  const forge = file.data.repository.forge ?? forgeAt(hostname);
  if (!forge) {
    report.warn(
      file.at('repository'),
      `The forge at ${hostname} is not known, and is taken for GitHub. ` +
        'Write repository: { url: …, forge: … } with github, gitlab or forgejo.',
    );
  }
  const contentName = file.data.repository.folder === undefined ? place.contentName : 'content';
  return { url, forge: forge ?? 'github', branch, folder, contentName };
}
