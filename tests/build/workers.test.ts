import { join } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import { afterEach, expect, test } from 'vitest';
import { inSharedMemory } from '../../src/build/workers/work.ts';
import { Workers } from '../../src/build/workers/workers.ts';
import { writeFiles } from '../support/sites.ts';

const source = `import { threadId } from 'node:worker_threads';
export const start = (fault) => (job, tell) => {
  tell({ first: job });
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

test('jobs beside other work go on when memory is freed', async () => {
  const takers = new Map();
  const [asideWork, work] = [workOf(null, takers), workOf(null)];
  workers.expectLargeSite();
  await workers.run(work);
  const { finished } = workers.startAside(asideWork);
  await setImmediate();
  await workers.freeMemory();
  await finished;
  expect([...takers.values()]).toEqual(Array(20).fill(expect.any(Number)));
});

test('the main thread takes jobs aside once it helps, and with one core all', async () => {
  for (const count of [2, 1]) {
    const takers = new Map();
    const work = { ...workOf(null, takers), jobs: [1, 2] };
    workers = new Workers(count);
    const { finished, help } = workers.startAside(work);
    help();
    await finished;
    expect([takers.get(1), takers.get(2)]).toEqual([
      count === 1 ? 'main' : expect.any(Number),
      'main',
    ]);
  }
});

test('no job starts once the workers are stopped', async () => {
  const job = Promise.withResolvers<number>();
  async function* jobs() {
    yield await job.promise;
  }
  const work = { ...workOf(null), jobs: jobs() };
  const { finished } = workers.startAside(work);
  await workers.stop();
  job.resolve(1);
  await expect(finished).rejects.toThrow('has ended');
});

test('the main thread of a large site leaves long work to workers', async () => {
  const [takers, aside] = [new Map(), new Map()];
  const [asideWork, work] = [workOf(null, aside), workOf(null, takers)];
  workers.expectLargeSite();
  await workers.run(work);
  const { finished, help } = workers.startAside(asideWork);
  help();
  await finished;
  expect([...takers.values(), ...aside.values()]).toEqual(Array(40).fill(expect.any(Number)));
});

test.each([
  ['serves the next work', false, 1],
  ['of a large site ends', true, 2],
])('a thread that has finished %s', async (_, isLarge, threads) => {
  const takers = [new Map(), new Map()];
  const works = takers.map((each) => workOf(null, each));
  if (isLarge) workers.expectLargeSite();
  for (const work of works) await workers.startAside(work).finished;
  expect(new Set(takers.flatMap((each) => [...each.values()])).size).toBe(threads);
});

test("a part that a worker tells comes before its job's result", async () => {
  const heard: unknown[] = [];
  const work = { ...workOf(null), jobs: [1, 2] };
  const [told, done] = [(part) => heard.push(part), (_, job) => void heard.push(job)];
  await workers.startAside({ ...work, told, done }).finished;
  expect(heard).toEqual([{ first: 1 }, 1, { first: 2 }, 2]);
});

test('a job fails with the cause for which its worker could not start', async () => {
  const work = workOf(null);
  const { finished } = workers.startAside({
    ...work,
    module: { ...work.module, url: `${url}.missing` },
  });
  await expect(finished).rejects.toThrow('jobs.mjs.missing');
});

test('bytes in shared memory reach a worker without a copy', () => {
  const shared = inSharedMemory(Buffer.from('abc'));
  structuredClone(shared)[0] = 120;
  expect(Buffer.from(shared).toString()).toBe('xbc');
});
