import type { RunPhase } from '../../build/phases.ts';
import { type Progress, startProgress } from './progress.ts';

export function seconds(milliseconds: number): string {
  return `${(milliseconds / 1000).toFixed(1)} s`;
}

/** Shows the progress of each phase, and keeps its time. */
export class PhaseClock {
  readonly times: string[] = [];

  readonly run: RunPhase = async (name, work) => {
    const start = performance.now();
    let progress: Progress | undefined;
    try {
      return await work((done, total) => {
        progress ??= startProgress(name, total);
        progress.update(done);
      });
    } finally {
      progress?.stop();
      this.times.push(`${name} ${seconds(performance.now() - start)}`);
    }
  };
}
