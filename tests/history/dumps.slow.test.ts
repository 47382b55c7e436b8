import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { bodyEdits, markedCharacters } from '../../bench/diffs/marked.ts';
import { breachesIn } from '../../bench/diffs/rule.ts';
import { Attachments } from '../../src/loader/attachments/attachments.ts';
import { loadCommunity } from '../../src/loader/index.ts';
import { createRenderer } from '../../src/markdown/index.ts';
import { Routes } from '../../src/model/routes.ts';
import { dumpFolder, dumpNames, succeed, temporaryFolder } from '../support/sites.ts';
import { sourcesIn, viewsOf } from './markup.ts';

describe.each(dumpNames)('%s', (name) => {
  const dump = dumpFolder(name);

  describe.skipIf(!dump)('every edit', () => {
    let site, community, edits;
    beforeAll(async () => {
      site = join(temporaryFolder(), name);
      succeed(['import', 'stackexchange', dump, site]);
      ({ community } = await loadCommunity(site));
      edits = bodyEdits(community);
    });

    test('gives back its old and its new source from the markup', () => {
      expect(edits.length).toBeGreaterThan(500);
      for (const edit of edits) {
        for (const html of viewsOf(...edit)) expect(sourcesIn(html)).toEqual(edit);
      }
    });

    test('leaves each revision when the other’s marks are taken out of the rendered view', async () => {
      const attachments = new Attachments(site);
      const renderer = await createRenderer({ community, routes: new Routes(), attachments });
      expect(await breachesIn(community, renderer)).toEqual([]);
    });

    test('taken together marks at most 0.35 of what a line diff marks', () => {
      const marked = markedCharacters(edits);
      expect(marked.responsaWithMoves / marked.lines).toBeLessThanOrEqual(0.35);
    });
  });
});
