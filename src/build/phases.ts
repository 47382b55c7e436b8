import type { ReportProgress } from '../model/progress.ts';

/** Runs one named part of a build, and may show its progress and time it. */
export type RunPhase = <Result>(
  name: string,
  work: (report: ReportProgress) => Result | Promise<Result>,
) => Promise<Result>;
