import { UsageError } from '../../model/usage-error.ts';

export function isAddress(from: string): boolean {
  return /^https?:\/\//i.test(from);
}

const page = /\/(?:t|c|u|tags?|latest|top|categories|about|login)(?:\.json)?(?:\/.*)?$/;

/** The forum's address with its subfolder, from a bare host name or the address of any of its pages. */
export function forumAddress(typed: string): string {
  const isHost =
    /^(?:localhost|[\w-]+(?:\.[\w-]+)+)(?::\d+)?(?:\/|$)/.test(typed) && !/\.json$/.test(typed);
  const url = URL.parse(isHost ? `https://${typed}` : typed);
  if (!url || !isAddress(url.href)) {
    throw new UsageError(
      `${typed} is neither a folder nor a web address. Name a forum as https://forum.example.org, or a folder of saved topics.`,
    );
  }
  if (url.username || url.password) {
    throw new UsageError(
      'The address holds a login, which the site would publish. Leave it out, and set DISCOURSE_API_KEY.',
    );
  }
  return url.origin + url.pathname.replace(page, '').replace(/\/+$/, '');
}
