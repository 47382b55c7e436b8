import type { Problem } from '../model/problem.ts';
import type { Address } from './address.ts';
import type { RunPhase } from './phases.ts';
import type { Share } from './shares/portion.ts';

export interface BuildRequest extends Address {
  readonly siteDir: string;
  readonly outDir: string;
  /** The address where neither `siteUrl` nor `site.yaml` gives one. */
  readonly defaultSiteUrl?: string | undefined;
  /** Builds this share alone. */
  readonly share?: Share | undefined;
  /** The folders of the shares to merge. */
  readonly shareFolders?: readonly string[] | undefined;
  /** How many threads work. Default: one for each core. */
  readonly workers?: number | undefined;
  readonly phase: RunPhase;
  readonly onWarnings: (warnings: readonly Problem[]) => void;
  readonly onWait: (lockFile: string) => void;
}

export interface BuildSummary {
  readonly files: number;
  readonly written: number;
  /** Names the hosts that would refuse a site of this size. */
  readonly sizeWarning: string | null;
}
