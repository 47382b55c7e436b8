// Finds out whether threads' files have changed.
import { type Fingerprint, fingerprintOf } from '../../loader/folder/fingerprint.ts';
import { type Entry, SiteFolder } from '../../loader/folder/site-folder.ts';
import type { DoJob } from '../workers/work.ts';

export interface FingerprintOrder {
  readonly key: string;
  readonly entries: readonly Entry[];
  readonly earlier: Fingerprint | undefined;
}

/** `files` are the paths of its Markdown. */
export type SourcePrint = Fingerprint & { readonly key: string; readonly files: readonly string[] };

export const { url } = import.meta;

export function start(siteDir: string): DoJob<FingerprintOrder[], SourcePrint[]> {
  const disk = new SiteFolder(siteDir);
  return (orders) =>
    orders.map(({ key, entries, earlier }) => ({ key, ...fingerprintOf(entries, disk, earlier) }));
}
