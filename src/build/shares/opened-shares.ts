import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { DamagedStore } from '../cache/database.ts';
import { Store } from '../cache/store.ts';
import type { Table } from '../cache/table.ts';
import { type FileGroup, storedGroups } from '../output/file-group.ts';
import type { Share } from './portion.ts';
import { type Origin, shareFileName, storedDescription } from './share-file.ts';
import { ShareError } from './share-error.ts';

export interface OpenedShare extends Share, Origin {
  readonly folder: string;
  readonly store: Store;
  readonly groups: Table<FileGroup>;
}

function openShare(folder: string): OpenedShare {
  const file = join(folder, shareFileName);
  if (!existsSync(file)) {
    throw new ShareError(
      `${folder} is no share: it has no ${shareFileName}. Name folders that "responsa build --shard" wrote.`,
    );
  }
  const store = Store.openToRead(file);
  if (!store.has(storedDescription)) throw new DamagedStore(file);
  if (!store.isOfThisCode()) {
    throw new ShareError(
      `The share in ${folder} was built by another version of Responsa or Node. Use the same for all shares and the merge.`,
    );
  }
  return {
    ...store.table(storedDescription).require(''),
    folder,
    store,
    groups: store.table(storedGroups),
  };
}

const nameOf = ({ number, count }: Share): string => `${number}/${count}`;

/** Refuses anything but one each of a build's shares. */
export function openShares(folders: readonly string[]): OpenedShare[] {
  const shares = folders.map(openShare);
  const byNumber = new Map<number, OpenedShare>();
  const [first] = shares;
  if (!first) return [];
  for (const share of shares) {
    if (share.count !== first.count) {
      throw new ShareError(
        `${share.folder} is share ${nameOf(share)}, but ${first.folder} is share ${nameOf(first)}. All must be of one build.`,
      );
    }
    const twin = byNumber.get(share.number);
    if (twin) {
      throw new ShareError(
        `Share ${nameOf(share)} is given twice: as ${twin.folder} and as ${share.folder}. Name each share once.`,
      );
    }
    byNumber.set(share.number, share);
  }
  const missing = Array.from({ length: first.count }, (_, index) => ({
    number: index + 1,
    count: first.count,
  }))
    .filter(({ number }) => !byNumber.has(number))
    .map(nameOf);
  if (missing.length === 0) return shares;
  const names = new Intl.ListFormat('en-GB').format(missing);
  throw new ShareError(
    `${missing.length === 1 ? `Share ${names} is` : `Shares ${names} are`} missing. Name the folders of all ${first.count} shares.`,
  );
}

/** `origin` is that of the merge. */
export function checkOrigins(shares: readonly OpenedShare[], origin: Origin): void {
  const faults = shares.flatMap((share) => {
    const which = `Share ${nameOf(share)} in ${share.folder} was built`;
    if (share.address !== origin.address) {
      return `${which} for ${share.address}, and this merge is for ${origin.address}. Give all the same --base and --site-url.`;
    }
    return share.content === origin.content
      ? []
      : `${which} from other content than the site has now. Build it again.`;
  });
  if (faults.length > 0) throw new ShareError(faults.join('\n'));
}
