import type { Problem } from '../model/problem.ts';
import type { Address } from './address.ts';
import type { RunPhase } from './phases.ts';

export interface BuildRequest extends Address {
  readonly siteDir: string;
  readonly outDir: string;
  /** The address where neither `siteUrl` nor `site.yaml` gives one. */
  readonly defaultSiteUrl?: string | undefined;
  readonly phase: RunPhase;
  readonly onWarnings: (warnings: readonly Problem[]) => void;
  readonly onWait: (lockFile: string) => void;
}
