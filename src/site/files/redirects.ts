import { originRules } from '../../model/old-paths.ts';
import type { Rule } from '../../model/redirects.ts';
import { slugOf } from '../../model/slug.ts';
import type { Site } from '../site.ts';
import type { SiteFile } from './site-file.ts';

// GitLab Pages reads 64 kB and 1,000 rules. Pages forward the tags and users that do not fit.
const mostOwnRules = 600;

/** Hosts differ in whether they decode a path before they compare it. */
function spellingsOf(name: string): Set<string> {
  const encoded = encodeURIComponent(name);
  const lowerCase = encoded.replace(/%../g, (escape) => escape.toLowerCase());
  return new Set([encoded, lowerCase, encoded.replaceAll('%2B', '+')]);
}

/** A rule cannot spell out the `#` of `c#`, so each such tag gets rules of its own. */
function tagRules({ community }: Site, general: readonly Rule[]): Rule[] {
  const names = [...community.tags.values()]
    .flatMap(({ name, synonyms }) => [name, ...synonyms])
    .filter((name) => slugOf(name) !== name);
  return general
    .filter(([from]) => from.includes(':tag'))
    .flatMap(([from, to]) =>
      names.flatMap((name) =>
        Array.from(spellingsOf(name), (spelling): Rule => [
          from.replace(':tag', spelling),
          to.replace(':tag', encodeURIComponent(slugOf(name))),
        ]),
      ),
    );
}

/** Discourse writes a user's name in lower case in its links. By that path, the page of each such user. */
export function lowerCaseUserPaths({ community, routes }: Site): [from: string, user: string][] {
  const { dialect, originRedirects: forwards } = community.settings;
  if (dialect !== 'discourse' || !forwards) return [];
  return [...community.users.keys()]
    .filter((id) => id !== id.toLowerCase() && slugOf(id) === id)
    .map((id) => [routes.at(`u/${encodeURIComponent(id.toLowerCase())}`), id]);
}

/** The origin's paths as rules for Netlify, Cloudflare Pages and GitLab Pages. */
export function originRedirects(site: Site): SiteFile[] {
  if (!site.community.settings.originRedirects) return [];
  const general = originRules(site.routes.base, site.community.settings.dialect);
  const users = lowerCaseUserPaths(site).map(([from, id]): Rule => [from, site.routes.user(id)]);
  const own = [...tagRules(site, general), ...users].slice(0, mostOwnRules);
  const lines = [...own, ...general].map(([from, to]) => `${from} ${to} 301\n`);
  return [{ url: site.routes.at('_redirects'), content: () => lines.join('') }];
}
