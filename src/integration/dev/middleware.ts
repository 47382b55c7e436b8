import type { ServerResponse } from 'node:http';
import type { Connect } from 'vite';
import type { FileContent } from '../../model/file.ts';
import { isError } from '../../model/problem.ts';
import { oncePerSite, type WholeSite } from '../../site/site.ts';
import { allFiles } from '../../site/whole-site.ts';
import { writeFileHead } from '../file-head.ts';
import { type IndexFiles, indexInMemory } from '../../build/in-memory/other-files.ts';
import type { LiveSite } from './live-site.ts';
import { problemPage } from './problem-page.ts';

const filesByUrl = oncePerSite(
  (site) => new Map(Array.from(allFiles(site), (file) => [file.url, file])),
);

function send(response: ServerResponse, status: number, url: string, body: FileContent): void {
  const bytes = Buffer.from(body);
  response.setHeader('Cache-Control', 'no-store');
  const name = url.endsWith('/') ? 'index.html' : url;
  const range = writeFileHead(response, status, name, bytes.length);
  response.end(range ? bytes.subarray(range.start, range.end + 1) : bytes);
}

/** Indexes a site on its first search, one site after another, since they share a cache. */
function searchIndexes(cacheDir: string): (site: WholeSite) => Promise<IndexFiles> {
  let latest: Promise<IndexFiles> | undefined;
  return oncePerSite((site: WholeSite) => {
    latest = Promise.allSettled([latest]).then(() => indexInMemory(site, cacheDir));
    return latest;
  });
}

/** Serves what a build writes beside the pages, and shows content errors in place of pages. */
export function devMiddleware(live: LiveSite, cacheDir: string): Connect.NextHandleFunction {
  const indexOf = searchIndexes(cacheDir);

  const handle = async (
    ...[request, response, next]: Parameters<Connect.NextHandleFunction>
  ): Promise<void> => {
    const { site, problems, media } = await live.current;
    const [url = ''] = (request.originalUrl ?? '').split('?');
    const path = url.startsWith(site.routes.base) ? url.slice(site.routes.base.length) : null;
    const errors = problems.filter(isError);
    if (path === null) next();
    else if (errors.length > 0 && url.endsWith('/')) send(response, 500, url, problemPage(errors));
    else if (/^(?:pagefind|search-data)\//.test(path)) {
      const content = (await indexOf(site)).get(path);
      send(response, content ? 200 : 404, url, content ?? '');
    } else {
      const file = path.startsWith('media/')
        ? media.files(site.routes).find((candidate) => candidate.url === url)
        : filesByUrl(site).get(url);
      if (file) send(response, 200, url, await file.content());
      else next();
    }
  };
  return (request, response, next) => void handle(request, response, next).catch(next);
}
