import { deserialize, serialize } from 'node:v8';
import fc from 'fast-check';
import { beforeAll, describe, expect, test } from 'vitest';
import { summariseThread } from '../../src/model/summary.ts';
import { cardOf, indexShard, joinShards, shardsOf } from '../../src/search/index.ts';
import { readByShard } from '../../src/search/format/by-shard.ts';
import type { Entry } from '../../src/search/format/manifest.ts';
import { putPages } from '../../src/search/indexing/entry-pages.ts';
import { PieceTable } from '../../src/search/indexing/piece-table.ts';
import { frequentFrom } from '../../src/search/indexing/position-lists.ts';
import { RowWriter } from '../../src/search/indexing/rows.ts';
import { writeFiles } from '../support/sites.ts';
import { articles, filesOf, indexSite, post, type Indexed } from './indexed.ts';

const words = 'malt malts hop hopped yeast wort Wi-Fi lru_cache bière 啤酒 => of the'.split(' ');
const wordsOf = (seed: number) =>
  fc.sample(fc.constantFrom(...words), { seed, numRuns: frequentFrom / 2 }).join(' ');
const bodies = Object.fromEntries(
  Array.from({ length: 90 }, (_, n) => [`p${n}`, `${wordsOf(n)} number${n} kind${n % 7}.`]),
);
const shardSize = 45;

let whole: Indexed;
let split: Indexed;
let compact: Indexed;
beforeAll(async () => {
  whole = await indexSite(articles(bodies));
  split = await indexSite(articles(bodies), { shardSize });
  compact = await indexSite(articles(bodies, 'title: Sample\ncompact: true'), { shardSize });
});

test('shards that are indexed in any order and kept as copies join to the same bytes', async () => {
  const { community, textOf } = split;
  const members = shardsOf(community, shardSize);
  const files = new Map<string, Buffer>();
  const summaries: Uint8Array[] = [];
  for (const [number, threads] of [...members.entries()].reverse()) {
    const cards = await Promise.all(threads.map((thread) => cardOf(thread, { textOf })));
    const input = JSON.parse(JSON.stringify({ language: 'en', number, cards }));
    const shard = deserialize(serialize(await indexShard(input)));
    for (const [path, content] of shard.files) files.set(path, Buffer.from(content));
    summaries[number] = shard.summary;
  }
  await joinShards({
    community,
    routes: { base: '/' },
    members: members.map((threads) => threads.map(summariseThread)),
    summaries,
    put: (path, content) => void files.set(path, Buffer.from(content)),
  });
  expect(files).toEqual(filesOf(split.outDir));
});

describe('compact: true', () => {
  test('makes fewer files', () => {
    expect(filesOf(compact.outDir).size).toBeLessThan(filesOf(split.outDir).size * 0.8);
  });

  test.each(['hop', 'kind3 number10', '"yeast wort malt"', 'num*', 'wifi -kind2', '"啤酒 of"'])(
    'changes no result of %s, and the number of shards changes no match',
    async (query) => {
      const posts = await split.engine.search(query);
      expect(posts.total).toBeGreaterThan(0);
      expect(await compact.engine.search(query)).toEqual(posts);
      expect(await compact.engine.threads(query)).toEqual(await split.engine.threads(query));
      expect(await whole.ids(query)).toEqual(await split.ids(query));
    },
  );
});

describe('posts in several languages', () => {
  let site: Indexed;
  beforeAll(async () => {
    const files = {
      'content/posts/en.md': post({ title: 'One' }, 'Running past Bücher and hotels.'),
      'content/posts/de.md': post({ title: 'Zwei', language: 'de' }, 'Häuser, Hotels, Marketing.'),
      'content/posts/cy.md': post({ title: 'Tri', language: 'cy' }, 'Cwrw, brewing.'),
    };
    site = await indexSite(writeFiles(files), { shardSize: 2 });
  });

  test.each([
    ['Haus', ['de']],
    ['runs', ['en']],
    ['hotel', ['de', 'en']],
    ['Buch', []],
    ['market', []],
    ['Bücher', ['en']],
    ['marketing', ['de']],
    // Welsh has no stemmer, and takes the site's.
    ['brewed', ['cy']],
  ])('are each stemmed in their own, so %s finds %j', async (query, ids) => {
    expect(await site.ids(`+${query}`)).toEqual(ids);
    expect((await site.threads(`+${query}`)).sort()).toEqual(ids);
  });
});

test('joined pages hold every key in order, with each shard’s text and all its forms', () => {
  const name = fc.string({
    unit: fc.constantFrom('a', 'aaaaa', 'b', '"', '\\', 'é', '\ufb01', '🍺'),
    minLength: 1,
    maxLength: 3,
  });
  const row = fc.record({
    text: fc.constantFrom('', 'x', '12y'),
    forms: fc.uniqueArray(name, { maxLength: 3 }),
  });
  const joins = fc.property(fc.array(fc.dictionary(name, row), { maxLength: 12 }), (shards) => {
    const written = shards.map((rows) => {
      const out = new RowWriter();
      for (const key of Object.keys(rows).sort()) {
        out.startRow(key);
        out.text(rows[key].text);
        out.formsOfStem(key, rows[key].forms.toSorted());
        out.endRow();
      }
      return out.take();
    });
    const pages: Entry[][] = [];
    const { firstKeys } = putPages(
      (_, json) => void pages.push(JSON.parse(json.toString())),
      'words',
      written,
      { entries: 3, bytes: 60 },
    );
    expect(firstKeys).toEqual(pages.map(([[key]]) => key));
    const keys = [...new Set(shards.flatMap(Object.keys))].sort();
    expect(pages.flat().map(([key]) => key)).toEqual(keys);
    for (const [key, byShard, ...forms] of pages.flat()) {
      const texts = shards.map(() => '');
      readByShard(byShard, (shard, text) => (texts[shard] = text));
      expect(texts).toEqual(shards.map((rows) => rows[key]?.text ?? ''));
      const all = shards.flatMap((rows) => rows[key]?.forms ?? []);
      expect(forms).toEqual([...new Set(all.map((form) => (form === key ? '' : form)))].sort());
    }
  });
  fc.assert(joins, { seed: 21, numRuns: 150 });
});

test('each distinct piece of text is read once, wherever it stands', () => {
  const pieces = fc.sample(fc.string({ unit: 'grapheme', maxLength: 3 }), {
    seed: 21,
    numRuns: 3000,
  });
  const read: string[] = [];
  const table = new PieceTable((piece) => -read.push(piece));
  const found = [...pieces, ...pieces].map((piece, place) => {
    const text = Buffer.from(`${'x'.repeat(place % 7)}${piece}y`);
    return read[~table.get(text, place % 7, text.length - 1)];
  });
  expect(found).toEqual([...pieces, ...pieces]);
  expect(read).toEqual([...new Set(pieces)]);
});
