import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import type { SearchEngine } from '../../src/search/engine.ts';
import { searchHelpWords } from '../../src/search/help-words.ts';
import { hints } from '../../src/search/query/examples.ts';
import { openFolder } from '../../src/search/search-folder.ts';
import { build, repository, temporaryFolder } from '../support/sites.ts';
import { post } from './community.ts';

// The demo's dates stand still: the day after its newest post, and long after.
const days = ['2026-12-21', '2046-12-21'].map(Date.parse);

const hinted = hints.map(({ query }) =>
  query.replace(/\{(\w+)\}/g, (_, name) => searchHelpWords[`search.sample.${name}`]),
);

const linkedFromTour = [...post('tour').body.matchAll(/\?search=([^)]+)/g)].map(([, query]) =>
  decodeURIComponent(query.replaceAll('+', ' ')),
);

let engine: SearchEngine;

beforeAll(async () => {
  // A copy, so that the build leaves no cache in the checkout.
  const site = temporaryFolder();
  for (const folder of ['content', 'public']) {
    cpSync(join(repository, folder), join(site, folder), { recursive: true });
  }
  engine = await openFolder(build(site));
});

test.each([...hinted, ...linkedFromTour])(
  'the search %s finds something on any day',
  async (query) => {
    for (const now of days) {
      for (const { total, notices } of [
        await engine.search(query, { now }),
        await engine.threads(query, { now }),
      ]) {
        expect(notices).toEqual([]);
        expect(total).toBeGreaterThan(0);
      }
    }
  },
);
