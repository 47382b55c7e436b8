import type { Post } from '../../../model/post.ts';
import type { ThreadSite } from '../../site.ts';
import { type License, licenseOf } from './license.ts';

/** The terms of a text, and what it owes to its source if it was imported or translated. */
export interface CreditView {
  readonly license: License | null;
  readonly source: {
    readonly label: string;
    readonly name: string;
    readonly url: string | null;
  } | null;
}

export function creditOf(
  { say }: ThreadSite,
  { license, source }: Pick<Post, 'license' | 'source'>,
): CreditView {
  return {
    license: licenseOf(license),
    source: source && {
      label: say(source.translated ? 'post.translatedFrom' : 'post.importedFrom'),
      name: source.name ?? URL.parse(source.url ?? '')?.host ?? say('post.source'),
      url: source.url,
    },
  };
}
