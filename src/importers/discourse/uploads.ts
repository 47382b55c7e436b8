import type { UploadHost } from '../../images/fetch-images.ts';
import { uploadBelow } from '../../markdown/discourse/uploads.ts';
import type { SiteSource } from '../sync/site-file.ts';
import { forumAddress, isAddress } from './address.ts';
import { keyHeaders, paceFor } from './api/forum-api.ts';

/**
 * How a forum is asked for its uploads: where a sync would ask, at its pace and with its key. Only
 * uploads are asked for so, since strangers wrote the addresses in posts.
 */
export function uploadHost(
  { from = '', origin }: SiteSource,
  rate: number | undefined,
): UploadHost | undefined {
  const forum = isAddress(from) ? forumAddress(from) : origin;
  if (forum === undefined) return undefined;
  const headers = keyHeaders();
  return {
    credentials: headers && { origin: new URL(forum).origin, headers },
    pace: paceFor(headers !== undefined, rate),
    advice: headers
      ? 'If the forum still has it, check DISCOURSE_API_KEY and its scopes.'
      : 'If the forum is private, set DISCOURSE_API_KEY and DISCOURSE_API_USERNAME.',
    addressOf(url) {
      const path = uploadBelow(origin ?? forum, url) ?? uploadBelow(forum, url);
      return path && forum + path;
    },
  };
}
