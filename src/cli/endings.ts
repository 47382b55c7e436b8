import { constants } from 'node:os';
import { CommanderError } from 'commander';
import { ShareError } from '../build/shares/share-error.ts';
import { ContentError } from '../model/problem.ts';
import { UsageError } from '../model/usage-error.ts';
import { printable, printProblems } from './terminal/messages.ts';

/** Turns signals and a closed pipe into an ordinary exit, so that `exit` handlers tidy up. */
export function endCleanly(): void {
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) {
    process.on(signal, () => process.exit(128 + constants.signals[signal]));
  }
  for (const stream of [process.stdout, process.stderr]) {
    stream.on('error', (error: NodeJS.ErrnoException) => {
      if (error.code !== 'EPIPE') throw error;
      process.exit();
    });
  }
}

function isSystemError(error: unknown): error is NodeJS.ErrnoException {
  return error instanceof Error && 'syscall' in error;
}

/** Says what went wrong, and returns the exit status. Only a fault of ours gets a stack trace. */
export function reportFailure(error: unknown): number {
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : 2;
  if (error instanceof ContentError) printProblems(error.problems);
  else if (error instanceof UsageError || error instanceof ShareError || isSystemError(error)) {
    console.error(printable(error.message));
  } else console.error(error);
  return error instanceof UsageError ? 2 : 1;
}
