import { posix } from 'node:path';
import type { Reply } from '../http/reply.ts';
import { RequestFailure } from '../http/request-failure.ts';
import { isSourceName } from '../loader/attachments/refusals.ts';
import type { RemoteImage } from '../markdown/remote-images.ts';
import { imageExtension } from './image-type.ts';

/** The extension under which a reply is kept. Throws where it is not what was asked for. */
export function copyExtension({ url, isImage }: RemoteImage, { headers, body }: Reply): string {
  if (isImage) {
    const extension = imageExtension(body);
    if (extension) return extension;
    throw new RequestFailure('The reply is not an image that browsers show.');
  }
  const named = posix.extname(new URL(url).pathname).toLowerCase();
  const isPage = /html/i.test(headers.get('content-type') ?? '');
  if (isPage && !/^attachment/i.test(headers.get('content-disposition') ?? '')) {
    throw new RequestFailure('The reply is a web page, such as a login, and not the file.');
  }
  // A build would take Markdown or YAML for the site's own, and never publish it.
  return /^\.[a-z\d]{1,10}$/.test(named) && !isSourceName(named) ? named.slice(1) : 'bin';
}
