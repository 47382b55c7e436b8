import { parseWebUrl } from '../stackexchange/addresses.ts';

/** Hosts whose files have moved, under the same names. */
const movedHosts = new Map([['i.stack.imgur.com', 'i.sstatic.net']]);

/** Hosts of many old posts' images that serve them by https too. Of others that is not known. */
const secureHosts =
  /(?:^|\.)(?:sstatic\.net|(?:imgur|stackexchange|stackoverflow|gravatar|blogspot|wordpress|staticflickr|githubusercontent|googleusercontent|xkcd)\.com|wikimedia\.org)$/;

/** Where the file of an old address is today. Other addresses stay as they were typed. */
export function currentAddress(typed: string, isImage: boolean): string {
  const url = parseWebUrl(typed);
  if (!url || url.port !== '') return typed;
  const moved = movedHosts.get(url.hostname);
  if (!moved && !(isImage && url.protocol === 'http:' && secureHosts.test(url.hostname))) {
    return typed;
  }
  url.protocol = 'https:';
  url.hostname = moved ?? url.hostname;
  return url.href;
}

/** What is asked of a host for an address: the one spelling under which its copy is kept. */
export function requestedAddress(address: string): string {
  const { href = address } = parseWebUrl(currentAddress(address, true)) ?? {};
  return href.replace(/#.*/s, '');
}
