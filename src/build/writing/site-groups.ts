// The pages and files that are no one thread's.
import { hash } from 'node:crypto';
import type { FileContent } from '../../model/file.ts';
import { pathOfFile, type SiteFile } from '../../site/files/site-file.ts';
import { fileOf } from '../../site/route-params.ts';
import { type SiteRoute } from '../../site/route-table.ts';
import type { RenderedSite } from '../rendering/render-site.ts';
import { oneFile } from './plain-groups.ts';
import type { PlannedGroup } from './planned-group.ts';

/** Something with its key. Its rendered texts are fetched only when it is asked for. */
async function keyed<Content extends FileContent>(
  { site }: RenderedSite,
  salt: string,
  make: () => Content | Promise<Content>,
): Promise<{ key: string; content: () => Content | Promise<Content> }> {
  const { result, versions } = await site.texts.outline(make);
  const whole = typeof result === 'string' ? result : hash('sha1', result);
  const key = hash('sha1', salt + versions.join() + whole, 'base64');
  return { key, content: versions.length === 0 ? () => result : make };
}

export interface PageChoice {
  readonly routes: readonly SiteRoute[];
  readonly includes?: (path: string) => boolean;
}

/** `layout` stands for what all pages have in common. */
export async function* pageGroups(
  rendered: RenderedSite,
  layout: string,
  { routes, includes }: PageChoice,
): AsyncGenerator<PlannedGroup> {
  for (const { pattern, pages } of routes) {
    for (const [slug, load] of pages(rendered.site)) {
      const path = fileOf(pattern, slug);
      if (includes && !includes(path)) continue;
      const { key, content } = await keyed(rendered, layout, async () =>
        JSON.stringify(await load()),
      );
      yield {
        name: path,
        key,
        material: async () => ({ kind: 'page', pattern, path, json: await content() }),
      };
    }
  }
}

export async function* fileGroups(
  rendered: RenderedSite,
  files: Iterable<SiteFile>,
): AsyncGenerator<PlannedGroup> {
  for (const file of files) {
    const { key, content } =
      file.version === undefined
        ? await keyed(rendered, '', file.content)
        : { key: file.version, content: file.content };
    yield oneFile(pathOfFile(file, rendered.site.routes.base), key, content);
  }
}
