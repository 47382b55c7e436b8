import { afterEach, expect, test, vi } from 'vitest';
import { PhaseClock } from '../../src/cli/terminal/phases.ts';
import { readAsBuild } from '../build/read-as-build.ts';
import { writeFiles } from '../support/sites.ts';

const { isTTY } = process.stderr;
afterEach(() => {
  process.stderr.isTTY = isTTY;
  vi.useRealTimers();
  vi.restoreAllMocks();
});

/** Runs a phase of 8 steps, each of so many seconds. */
async function runPhase(secondsPerStep: number) {
  vi.useFakeTimers();
  const clock = new PhaseClock();
  await clock.run('pages', (report) => {
    for (let step = 1; step <= 8; step++) {
      vi.advanceTimersByTime(secondsPerStep * 1000);
      report(step, 8);
    }
  });
  return clock.times;
}

test.each([
  [1, [], 'pages 8.0 s'],
  [4, ['pages 50%', 'pages 87%'], 'pages 32.0 s'],
])('in a log, steps of %i s give the lines %j', async (seconds, lines, time) => {
  process.stderr.isTTY = false;
  const printed = vi.spyOn(console, 'error').mockImplementation(() => undefined);
  expect(await runPhase(seconds)).toEqual([time]);
  expect(printed.mock.calls.flat()).toEqual(lines);
});

test('a terminal gets a bar', async () => {
  process.stderr.isTTY = true;
  const written = vi.spyOn(process.stderr, 'write').mockImplementation(() => true);
  await runPhase(1);
  expect(written.mock.calls.map(([text]) => text).join('')).toMatch(/pages \S{30} 50%/);
});

test('reading a site reports each batch of threads', async () => {
  const posts = Array.from({ length: 70 }, (_, n) => [`content/posts/${n}.md`, 'Text.']);
  const { progress } = await readAsBuild(writeFiles(Object.fromEntries(posts)));
  expect(progress).toEqual([
    [50, 70],
    [70, 70],
  ]);
});
