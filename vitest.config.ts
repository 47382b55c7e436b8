import { availableParallelism } from 'node:os';
import { defaultExclude, defineConfig } from 'vitest/config';

const slow = 'tests/**/*.slow.test.ts';

export default defineConfig({
  // Vite would warn of each missing source map of the package inlined below.
  logLevel: 'error',
  test: {
    projects: [
      {
        extends: true,
        test: {
          name: 'quick',
          include: ['tests/**/*.test.ts'],
          exclude: [...defaultExclude, slow],
        },
      },
      { extends: true, test: { name: 'slow', include: [slow] } },
    ],
    // It imports JSON in a way that only a bundler reads.
    server: { deps: { inline: [/@actions\//] } },
    // Many tests run a build, which keeps about two cores busy for part of its time.
    maxWorkers: Math.max(2, availableParallelism() >> 1),
    testTimeout: 180_000,
    hookTimeout: 300_000,
  },
});
