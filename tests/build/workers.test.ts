import { join } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import { afterEach, expect, test } from 'vitest';
import { Workers } from '../../src/build/workers/workers.ts';
import { writeFiles } from '../support/sites.ts';

const source = `import { threadId } from 'node:worker_threads';
export const start = (fault) => (job) => {
  if (job > 2 && fault === 'exit') process.exit(3);
  if (job > 2 && fault === 'full') throw Object.assign(new Error('No space'), { code: 'ENOSPC', syscall: 'write' });
  return threadId;
};`;
const url = pathToFileURL(join(writeFiles({ 'jobs.mjs': source }), 'jobs.mjs')).href;

let workers: Workers;
afterEach(() => workers.stop());

function workOf(fault: string | null, takers = new Map<number, unknown>()) {
  workers = new Workers(2);
  const here = () => new Promise((resolve) => setTimeout(resolve, 300, 'main'));
  const done = (taker: unknown, job: number) =>
    void takers.set(job, takers.has(job) ? 'twice' : taker);
  return { module: { url, start: () => here }, setup: fault, jobs: [...Array(20).keys()], done };
}

test('each job is done once, by the main thread or a worker', async () => {
  const takers = new Map();
  const work = workOf(null, takers);
  await workers.run(work);
  expect([takers.size, new Set(takers.values())]).toEqual([
    20,
    new Set(['main', expect.any(Number)]),
  ]);
});

test("a worker's failure keeps its cause, and one that ends is no endless wait", async () => {
  const full = workOf('full');
  await expect(workers.run(full)).rejects.toMatchObject({ code: 'ENOSPC', syscall: 'write' });
  await expect(workers.run({ ...full, setup: 'exit' })).rejects.toThrow('ended with status 3');
});

test('a job beside other work goes on when the workers are released', async () => {
  const work = workOf(null);
  const result = workers.startOne(work.module, null, () => 1);
  await workers.run(work);
  const later = workers.startOne(work.module, null, () => 1);
  await setImmediate();
  await workers.release();
  expect([await result(), await later()]).toEqual([expect.any(Number), expect.any(Number)]);
});

test('a job that is awaited before it is made is done by the main thread', async () => {
  const { module } = workOf(null);
  const job = Promise.withResolvers<number>();
  const result = workers.startOne(module, null, () => job.promise)();
  job.resolve(1);
  expect(await result).toBe('main');
});

test('no job starts once the workers are stopped', async () => {
  const { module } = workOf(null);
  const job = Promise.withResolvers<number>();
  const result = workers.startOne(module, null, () => job.promise);
  await workers.stop();
  job.resolve(1);
  await setImmediate();
  await expect(result()).rejects.toThrow('has ended');
});

test('a main thread that is spared leaves long work to workers', async () => {
  const [takers, aside] = [new Map(), new Map()];
  const [asideWork, work] = [workOf(null, aside), workOf(null, takers)];
  workers.spareMainThread();
  await workers.run(work);
  const { finished, help } = workers.startAside(asideWork);
  help();
  await finished;
  expect([...takers.values(), ...aside.values()]).toEqual(Array(40).fill(expect.any(Number)));
});

test('a job fails with the cause for which its worker could not start', async () => {
  const { module } = workOf(null);
  const result = workers.startOne({ ...module, url: `${url}.missing` }, null, () => 1);
  await setImmediate();
  await expect(result()).rejects.toThrow('jobs.mjs.missing');
});

test("a job's large buffers are moved to its worker, and not copied", async () => {
  const { module } = workOf(null);
  const job = new ArrayBuffer(8);
  const result = workers.startOne({ ...module, movedWith: (buffer) => [buffer] }, null, () => job);
  await setImmediate();
  expect([await result(), job.byteLength]).toEqual([expect.any(Number), 0]);
});
