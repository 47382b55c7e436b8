import { expect, test, vi } from 'vitest';
import { HostQueue } from '../../../src/http/host-queue.ts';
import { paceFor } from '../../../src/importers/discourse/api/forum-api.ts';

const clock = vi.hoisted(() => ({ now: 0 }));
vi.mock('node:timers/promises', () => ({ setTimeout: async (time) => (clock.now += time) }));

test.each([
  ['without a key', false, 200],
  ['with a key', true, 60],
])(
  "%s, requests stay within Discourse's limits, and use most of them",
  async (_, hasKey, perMinute) => {
    vi.spyOn(performance, 'now').mockImplementation(() => clock.now);
    const queue = new HostQueue(paceFor(hasKey, undefined));
    const starts: number[] = [];
    while (starts.length < 3 * perMinute) await queue.run(async () => starts.push(clock.now));
    const shortest = (requests: number) =>
      Math.min(...starts.slice(requests).map((time, index) => time - starts[index]));
    expect(shortest(50)).toBeGreaterThan(10_000);
    expect(shortest(perMinute)).toBeGreaterThan(60_000);
    expect(starts.at(-1) - starts[0]).toBeLessThan(200_000);
  },
);
