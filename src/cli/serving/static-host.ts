import { createReadStream, existsSync, realpathSync, statSync } from 'node:fs';
import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http';
import { join } from 'node:path';
import { pipeline } from 'node:stream';
import compression from 'compression';
import { readMarker } from '../../build/output/marker.ts';
import { isWithin } from '../../loader/folder/real-path.ts';
import { writeFileHead } from '../../integration/file-head.ts';
import { redirectOf } from './redirect-rules.ts';

type Middleware = (request: IncomingMessage, response: ServerResponse, next: () => void) => void;
type Answer =
  { readonly status: number; readonly file: string | null } | { readonly location: string };

/** A path's real place, unless it is missing, malformed, or leads out of the build. */
function locate(root: string, encodedPath: string): string | null {
  try {
    const path = realpathSync(join(root, decodeURIComponent(encodedPath)));
    return isWithin(root, path) ? path : null;
  } catch {
    return null;
  }
}

function answer(root: string, { pathname, search }: URL): Answer {
  // Read for each request, since a rebuild may change it.
  const base = readMarker(root)?.base ?? '/';
  const notFound = { status: 404, file: locate(root, '404.html') };
  if (!pathname.startsWith(base)) {
    return pathname === '/' || `${pathname}/` === base ? { location: base + search } : notFound;
  }
  const path = pathname.slice(base.length);
  const found = locate(root, pathname.endsWith('/') ? `${path}index.html` : path);
  if (found && statSync(found).isFile()) return { status: 200, file: found };
  if (found && existsSync(join(found, 'index.html'))) {
    return { location: `${pathname.replace(/^\/+/, '/')}/${search}` };
  }
  const location = redirectOf(root, pathname);
  return location === null
    ? notFound
    : { location: location.replace(/#|$/, (hash) => search + hash) };
}

function send(response: ServerResponse, reply: Answer): void {
  response.setHeader('Cache-Control', 'no-cache');
  if ('location' in reply) {
    response.writeHead(301, { Location: reply.location }).end();
  } else if (reply.file === null) {
    response.writeHead(reply.status).end();
  } else {
    const range = writeFileHead(response, reply.status, reply.file, statSync(reply.file).size);
    // A reader who leaves in mid-download is no fault.
    pipeline(createReadStream(reply.file, range), response, () => undefined);
  }
}

/** Serves a build as a static host would: below its base, compressed, with its 404 page. */
export function staticHost(outDir: string): Server {
  const root = realpathSync(outDir);
  const compress = compression({ threshold: 0 }) as Middleware;
  return createServer((request, response) => {
    compress(request, response, () => {
      const url = URL.parse(`http://localhost${request.url ?? ''}`);
      if (request.method !== 'GET' && request.method !== 'HEAD') response.writeHead(405).end();
      else send(response, url ? answer(root, url) : { status: 400, file: null });
    });
  });
}
