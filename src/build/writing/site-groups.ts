// The pages and files that are no one thread's.
import { hash } from 'node:crypto';
import type { FileContent } from '../../model/file.ts';
import { pathOfFile, type SiteFile } from '../../site/files/site-file.ts';
import { fileOf } from '../../site/route-params.ts';
import { type SiteRoute } from '../../site/route-table.ts';
import type { RenderedSite } from '../rendering/render-site.ts';
import { oneFile } from './plain-groups.ts';
import type { Includes, PlannedGroup } from './planned-group.ts';

interface Keyed<Content> extends Pick<PlannedGroup, 'key' | 'texts'> {
  readonly content: () => Content | Promise<Content>;
}

/** Something with its key. Its rendered texts are fetched only when it is asked for. */
async function keyed<Content extends FileContent>(
  { site }: RenderedSite,
  salt: string,
  make: () => Content | Promise<Content>,
): Promise<Keyed<Content>> {
  const { result, texts, parts } = await site.texts.outline(make);
  const whole = typeof result === 'string' ? result : hash('sha1', result);
  const key = hash('sha1', salt + site.texts.versionOf(texts) + parts.join() + whole, 'base64');
  return { key, texts, content: texts.length + parts.length === 0 ? () => result : make };
}

export interface PageChoice {
  readonly routes: readonly SiteRoute[];
  readonly includes?: Includes;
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
      const { key, texts, content } = await keyed(rendered, layout, async () =>
        JSON.stringify(await load()),
      );
      yield {
        name: path,
        key,
        texts,
        material: async () => ({ kind: 'page', pattern, path, json: await content() }),
      };
    }
  }
}

export async function* fileGroups(
  rendered: RenderedSite,
  files: Iterable<SiteFile>,
  includes?: Includes,
): AsyncGenerator<PlannedGroup> {
  for (const file of files) {
    const path = pathOfFile(file, rendered.site.routes.base);
    if (includes && !includes(path)) continue;
    const { key, texts, content }: Keyed<FileContent> =
      file.version === undefined
        ? await keyed(rendered, '', file.content)
        : { key: file.version, content: file.content };
    yield { ...oneFile(path, key, content), texts };
  }
}
