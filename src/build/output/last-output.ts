import { existsSync } from 'node:fs';
import type { Workers } from '../workers/workers.ts';
import * as checkJobs from './check-jobs.ts';
import type { CheckJob, LastOutput } from './check-jobs.ts';

/** Starts to look at every file of the last output, beside other work. The result waits for that. */
export function startChecking(job: CheckJob, workers: Workers): () => Promise<LastOutput | null> {
  let last: LastOutput | null = null;
  const { help, finished } = workers.startAside({
    module: checkJobs,
    setup: undefined,
    waitsForDisk: true,
    jobs: existsSync(job.outDir) && existsSync(job.file) ? [job] : [],
    done(result) {
      last = result;
    },
  });
  return async () => {
    help();
    await finished;
    return last;
  };
}
