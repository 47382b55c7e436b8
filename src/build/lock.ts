import { readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { hostname } from 'node:os';
import { setTimeout } from 'node:timers/promises';

const owner = `${process.pid} ${hostname()}`;

function codeOf(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException).code;
}

function isHeld(file: string): boolean {
  try {
    const [pid = '', host] = readFileSync(file, 'utf8').split(' ');
    // Its owner may be between making it and writing it.
    if (pid === '') return Date.now() - statSync(file).mtimeMs < 1000;
    const isAnother = host === hostname() && Number(pid) > 0 && Number(pid) !== process.pid;
    return isAnother && process.kill(Number(pid), 0);
  } catch (error) {
    return codeOf(error) === 'EPERM';
  }
}

/**
 * Holds `file` until this process ends, or gives null if another holds it. The result lets go sooner.
 * A lock names its process, so one left by a killed build is free at once. Libraries expire a lock
 * by time instead, which a build that keeps its thread busy would overrun.
 */
export function tryToLock(file: string): (() => void) | null {
  const release = (): void => {
    process.off('exit', release);
    rmSync(file, { force: true });
  };
  for (;;) {
    try {
      writeFileSync(file, owner, { flag: 'wx' });
      process.on('exit', release);
      return release;
    } catch (error) {
      if (codeOf(error) !== 'EEXIST') throw error;
    }
    if (isHeld(file)) return null;
    rmSync(file, { recursive: true, force: true });
  }
}

/** Waits until no other process holds `file`, then holds it until this one ends. */
export async function lock(file: string, onWait: () => void): Promise<void> {
  for (let waits = 0; !tryToLock(file); waits++) {
    if (waits === 0) onWait();
    await setTimeout(100);
  }
}
