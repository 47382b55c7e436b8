import type { AstroGlobal } from 'astro';

// A route has the parameter `slug`, and may have `page` after it. Its pages are then `<slug>/<page>`.

export function paramsOf(pattern: string, key: string): Record<string, string> {
  if (!pattern.includes('[page]')) return { slug: key };
  const cut = key.lastIndexOf('/');
  return { slug: key.slice(0, cut), page: key.slice(cut + 1) };
}

export function keyIn({ slug = '', page }: AstroGlobal['params']): string {
  return page === undefined ? slug : `${slug}/${page}`;
}

function pathOf(pattern: string, key: string): string {
  const params = paramsOf(pattern, key);
  return pattern.replace(/\[(?:\.{3})?(\w+)\]/g, (_, name: string) => params[name] ?? '');
}

/** The file of a page, below the site's base. */
export function fileOf(pattern: string, key: string): string {
  if (pattern === '/404') return '404.html';
  return `${pathOf(pattern, key)}/index.html`.replace(/^\/+/, '');
}
