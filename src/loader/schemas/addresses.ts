import { scalar } from './values.ts';

const json = { type: 'string' };

const notWebUrl = 'is not a web address. Write it in full, starting with https://.';

/** A URL without a login, which would be published with it. */
export function isWebUrl(typed: string): boolean {
  const url = /^https?:\/\/[^\s\p{Cc}]+$/iu.test(typed) ? URL.parse(typed) : null;
  return url !== null && url.username === '' && url.password === '';
}

export const webUrl = scalar(json, (typed, refuse) =>
  isWebUrl(typed.trim()) ? typed.trim() : refuse(notWebUrl),
);

export const linkTarget = scalar(json, (typed, refuse) => {
  const target = typed.trim();
  return isWebUrl(target) || /^(?:mailto:|\/(?![/\\]))\P{Cc}*$/iu.test(target)
    ? target
    : refuse('is not a link. Start it with https://, with mailto:, or with / for a page here.');
});

export const postOrUrl = scalar({ type: ['string', 'number'] }, (typed, refuse) => {
  const target = typed.trim();
  if (!target.includes(':')) return target.normalize('NFC');
  return isWebUrl(target) ? target : refuse('is neither the id of a post nor an https:// address.');
});

/** A path that stays within its folder, with `/` as separator and none at either end. */
export const innerPath = scalar(json, (typed, refuse) => {
  const parts = typed
    .trim()
    .split(/[/\\]/)
    .filter((part) => part !== '' && part !== '.');
  return parts.includes('..') || /[:\p{Cc}]/u.test(typed.trim())
    ? refuse('is not a path within the site. Write it without ".." and without a host or drive.')
    : parts.join('/');
});
