import { join } from 'node:path';
import { parseHTML } from 'linkedom';
import { beforeAll, describe, expect, test } from 'vitest';
import { bodyEdits, markedCharacters } from '../../bench/diffs/marked.ts';
import { renderedDiff } from '../../src/history/rendered/rendered-diff.ts';
import { Attachments } from '../../src/loader/attachments.ts';
import { loadCommunity } from '../../src/loader/index.ts';
import { createRenderer } from '../../src/markdown/index.ts';
import { Routes } from '../../src/model/routes.ts';
import { dumpFolder, dumpNames, succeed, temporaryFolder } from '../support/sites.ts';
import { labels, sourcesIn, viewsOf } from './markup.ts';

/** The text of a formatted body, without blank space and without the given parts. */
function shownIn(body, leftOut: string) {
  const copy = body.cloneNode(true);
  for (const part of copy.querySelectorAll(leftOut)) part.remove();
  return copy.textContent.replace(/\s/g, '');
}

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

    test('keeps the visible text of both revisions in the rendered view', async () => {
      const attachments = new Attachments(site);
      const renderer = await createRenderer({ community, routes: new Routes(), attachments });
      for (const post of community.posts.values()) {
        if (post.revisions.length === 1) continue;
        const rendered = await Promise.all(
          post.revisions.map((one) => renderer.revision(post, one)),
        );
        const bodies = rendered.map(
          ({ html }) => parseHTML(`<div>${html}</div>`).document.firstChild,
        );
        for (const [index, after] of bodies.slice(1).entries()) {
          const marked = renderedDiff(bodies[index], after, labels);
          const [old, current] = [bodies[index], after].map((body) => shownIn(body, 'summary'));
          const remarks = 'summary, [data-move], .diff-remark, .diff-was';
          expect(
            marked
              ? shownIn(marked, `${remarks}, ins:not(.diff-restyled), [data-side="new"]`)
              : current,
          ).toBe(old);
          if (marked) expect(shownIn(marked, `${remarks}, del, [data-side="old"]`)).toBe(current);
        }
      }
    });

    test('taken together marks at most 0.35 of what a line diff marks', () => {
      const marked = markedCharacters(edits);
      expect(marked.responsaWithMoves / marked.lines).toBeLessThanOrEqual(0.35);
    });
  });
});
