import childProcess from 'node:child_process';
import { Socket } from 'node:net';

/**
 * Pagefind's API lets its process write straight to the terminal, into which it would panic after a
 * build is interrupted. A process that `start` spawns at once writes through ours, and so not after.
 */
export function withPipedErrors<Result>(start: () => Result): Result {
  const { spawn } = childProcess;
  Object.assign(childProcess, {
    spawn(command: string, args: string[], options: childProcess.SpawnOptions) {
      const child = spawn(command, args, { ...options, stdio: 'pipe' });
      child.stderr.on('data', (chunk: Buffer) => process.stderr.write(chunk));
      // Pagefind's API lets our process end while its own waits, and this pipe must too.
      if (child.stderr instanceof Socket) child.stderr.unref();
      return child;
    },
  });
  try {
    return start();
  } finally {
    Object.assign(childProcess, { spawn });
  }
}
