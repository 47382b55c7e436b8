import { Routes } from '../model/routes.ts';

/** Where a site is published, as far as its builder was told. */
export interface Address {
  readonly base?: string | undefined;
  readonly siteUrl?: string | undefined;
}

/** What was given wins over `url` in `site.yaml`. Without a base, the URL's own path is the base. */
export function addressOf(
  { base, siteUrl }: Address,
  settingsUrl: string | null,
): { host: string | null; base: string } {
  const url = URL.parse(siteUrl ?? settingsUrl ?? '');
  const path = new Routes(base ?? url?.pathname).base;
  return { host: url?.origin ?? null, base: new URL(path, 'http://localhost').pathname };
}

/** A route's pattern within the Astro project. */
export function prefixed(prefix: string, pattern: string): string {
  return `/${`${prefix}/${pattern}`.split('/').filter(Boolean).join('/')}`;
}
