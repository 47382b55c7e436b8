import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { Loader } from '../../../src/loader/index.ts';
import { dumpFolder, succeed, temporaryFolder } from '../../support/sites.ts';

const entities: Record<string, string> = { lt: '<', gt: '>', amp: '&', quot: '"' };

/** Reads a published table without the importer's code: a row is a line there. */
function rowsOf(folder: string, table: string): Record<string, string>[] {
  const decode = (text: string) =>
    text.replace(/&(#?)(\w+);/g, (_, hash, name) =>
      hash ? String.fromCodePoint(Number(`0${name}`)) : entities[name],
    );
  return Array.from(
    readFileSync(join(folder, `${table}.xml`), 'utf8').matchAll(/<row [^>]*>/g),
    ([row]) =>
      Object.fromEntries(
        Array.from(row.matchAll(/(\w+)="([^"]*)"/g), ([, k, v]) => [k, decode(v)]),
      ),
  );
}

const tidy = (text: string) =>
  text
    .replace(/\r\n?/g, '\n')
    .replace(/^\s*\n/, '')
    .trimEnd();

describe.for([
  ['beer', 1989],
  ['raspberrypi-meta', 1061],
] as const)('the %s dump', ([name, count]) => {
  const folder = dumpFolder(name);

  describe.skipIf(!folder)('once imported', () => {
    const site = temporaryFolder();
    let exported: {
      id: string;
      revisions: { body: string }[];
      comments: { replies: { body: string }[] }[];
      votes: { up: number; down: number };
    }[];

    beforeAll(() => {
      succeed(['import', 'stackexchange', folder, site, '--origin', 'https://example.com']);
      exported = succeed(['export', site])
        .trimEnd()
        .split('\n')
        .map((line) => JSON.parse(line));
    });

    test(`exports ${count} posts, each with the dump's score`, () => {
      const scores = new Map(rowsOf(folder, 'Posts').map(({ Id, Score }) => [Id, Number(Score)]));
      expect(exported).toHaveLength(count);
      expect(exported.filter(({ id, votes }) => votes.up - votes.down !== scores.get(id))).toEqual(
        [],
      );
    });

    test("has every revision, with the dump's body", () => {
      const edits = rowsOf(folder, 'PostHistory').filter(
        (row) => Number(row.PostHistoryTypeId) < 10,
      );
      const histories = Map.groupBy(edits, (row) => row.PostId);
      for (const { id, revisions } of exported) {
        let body = '';
        const bodies = [...Map.groupBy(histories.get(id), (row) => row.RevisionGUID).values()].map(
          (rows) => (body = rows.find((row) => /[258]/.test(row.PostHistoryTypeId))?.Text ?? body),
        );
        expect(
          revisions.map((revision) => revision.body),
          id,
        ).toEqual(bodies.map(tidy));
      }
    });

    test('has every comment', () => {
      const found = exported.flatMap(({ id, comments }) =>
        comments.flatMap(({ replies }) => replies.map(({ body }) => `${id} ${tidy(body)}`)),
      );
      const expected = rowsOf(folder, 'Comments').map((row) => `${row.PostId} ${tidy(row.Text)}`);
      expect(found.sort()).toEqual(expected.sort());
    });

    test('loads without a warning, closed and accepted where the dump says', async () => {
      const { community, problems } = await new Loader(site).load();
      const [posts, rows] = [[...community.posts.values()], rowsOf(folder, 'Posts')];
      expect(problems).toEqual([]);
      expect(new Set(posts.filter((post) => post.closed).map((post) => post.id))).toEqual(
        new Set(rows.filter((row) => row.ClosedDate).map((row) => row.Id)),
      );
      expect(new Set(posts.filter((post) => post.accepted).map((post) => post.id))).toEqual(
        new Set(rows.flatMap((row) => row.AcceptedAnswerId ?? [])),
      );
    });
  });
});
