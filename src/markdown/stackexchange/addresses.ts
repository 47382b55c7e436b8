/** A host as it is called today: metas were `meta.<site>.stackexchange.com` until 2017. */
export function canonicalHost(host: string): string {
  return host.replace(/^www\./, '').replace(/^meta\.([^.]+)\.(stackexchange\.com)$/, '$1.meta.$2');
}

/** An http, https or protocol-relative URL. */
export function parseWebUrl(url: string): URL | null {
  if (url.startsWith('//')) return URL.parse(`https:${url}`);
  return /^https?:\/\//i.test(url) ? URL.parse(url) : null;
}

export type Address =
  | { readonly kind: 'post' | 'history' | 'comment' | 'user' | 'tag'; readonly id: string }
  | { readonly kind: 'index'; readonly id: '' | 'tags/' | 'users/' };

/** The paths of a Stack Exchange site, with their fragments. The first that matches counts. */
const patterns: readonly (readonly [Exclude<Address['kind'], 'index'>, RegExp])[] = [
  ['comment', /^\/(?:questions|q|a)\/\d.*#comment-?(\d+)/],
  ['comment', /^\/posts\/comments\/(\d+)/],
  ['post', /^\/(?:questions|q|a)\/\d.*#(?:answer-)?(\d+)$/],
  ['post', /^\/questions\/\d+\/[^/#]+\/(\d+)/],
  ['post', /^\/(?:questions|q|a)\/(\d+)(?:[/#]|$)/],
  ['history', /^\/posts\/(\d+)\/(?:revisions|timeline)/],
  ['history', /^\/revisions\/(\d+)\//],
  ['user', /^\/(?:users|u)\/(-?\d+)(?:[/#]|$)/],
  ['tag', /^\/questions\/tagged\/([^/#]+)\/?(?:#|$)/],
  ['tag', /^\/tags\/([^/#]+)(?:\/info)?\/?(?:#|$)/],
];

/** What a URL may name on a Stack Exchange site, the most exact first. */
export function addressesOf({ pathname, hash }: URL): Address[] {
  const index = /^\/(?:questions|(tags|users))?\/?$/.exec(pathname);
  if (index) return [{ kind: 'index', id: index[1] ? (`${index[1]}/` as 'tags/' | 'users/') : '' }];
  return patterns.flatMap(([kind, pattern]) => {
    const id = pattern.exec(pathname + hash)?.[1];
    return id === undefined ? [] : [{ kind, id }];
  });
}
