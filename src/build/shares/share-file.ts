// The file in a share's folder that holds all that a merge needs beside the share's pages.
import { asJson } from '../cache/encodings.ts';
import type { TableKind } from '../cache/store.ts';
import type { Share } from './portion.ts';

export const shareFileName = 'responsa-share.sqlite';

/** What a share was built from. All shares of a build, and their merge, must agree in it. */
export interface Origin {
  readonly content: string;
  /** The site's published address, with its base. */
  readonly address: string;
}

export const storedDescription: TableKind<Share & Origin> = { name: 'share', encoding: asJson() };
