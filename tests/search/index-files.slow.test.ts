import { cpSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { beforeAll, expect, test, vi } from 'vitest';
import { SearchEngine } from '../../src/search/engine.ts';
import { folderSource } from '../../src/search/reading/folder-source.ts';
import { SiteIndex } from '../../src/search/reading/site-index.ts';
import { IndexUnavailable } from '../../src/search/search-folder.ts';
import { temporaryFolder, writeFiles } from '../support/sites.ts';
import { articles, indexSite, post, type Indexed, searchFolder } from './indexed.ts';

const bodies = Object.fromEntries(
  Array.from({ length: 60 }, (_, n) => [`p${n}`, `Common text number${n}.`]),
);
const shardSize = 30;

function filesIn(folder: string) {
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name))
    .sort();
}

const contents = (folder: string) =>
  filesIn(folder).map((file) => [relative(folder, file), readFileSync(file, 'base64')]);

function holds(folder: string, text: string) {
  return filesIn(folder).some((file) => {
    const bytes = readFileSync(file);
    return (bytes[0] === 0x1f && bytes[1] === 0x8b ? gunzipSync(bytes) : bytes).includes(text);
  });
}

let cold: Indexed;
beforeAll(async () => {
  cold = await indexSite(articles(bodies), { shardSize });
});

test('an edit indexes one shard again, leaves no trace of the old text, and equals a cold build', async () => {
  const cacheDir = temporaryFolder();
  const site = articles({ ...bodies, p7: 'The password is swordfish.' });
  const before = await indexSite(site, { shardSize, cacheDir });
  expect([holds(before.outDir, 'swordfish'), holds(cacheDir, 'swordfish')]).toEqual([true, true]);
  const stamps = () => filesIn(cacheDir).map((file) => `${file} ${statSync(file).mtimeMs}`);
  const cached = stamps();

  writeFiles({ 'content/posts/p7.md': post({ title: 'Untitled' }, bodies.p7) }, site);
  const after = await indexSite(site, { shardSize, cacheDir });
  expect(
    stamps()
      .map((stamp) => cached.includes(stamp))
      .sort(),
  ).toEqual([false, true]);
  expect([holds(after.outDir, 'swordfish'), holds(cacheDir, 'swordfish')]).toEqual([false, false]);
  expect(contents(after.outDir)).toEqual(contents(cold.outDir));
});

test('hidden revisions, drafts and comments that were taken out reach no file', async () => {
  const cacheDir = temporaryFolder();
  const page = (comments: object[]) => ({
    'content/posts/open.md': post({ title: 'Open', comments }, 'Shown.'),
  });
  const site = writeFiles({
    ...page([{ body: 'A swordfish.' }]),
    'content/posts/open.history/1.md': post({ title: 'Open', hidden: true }, 'A marlin.'),
    'content/posts/later.md': post(
      { title: 'Later', draft: true, comments: [{ body: 'A tuna.' }] },
      'A tuna.',
    ),
  });
  const held = async () => {
    const { outDir } = await indexSite(site, { cacheDir });
    return ['swordfish', 'marlin', 'tuna'].filter(
      (word) => holds(outDir, word) || holds(cacheDir, word),
    );
  };
  expect(await held()).toEqual(['swordfish']);
  writeFiles(page([]), site);
  expect(await held()).toEqual([]);
});

test('another version of the code does not use the cached shards', async () => {
  const [site, cacheDir] = [articles({ only: 'Text.' }), temporaryFolder()];
  await indexSite(site, { cacheDir, codeVersion: 'one' });
  const [cached] = filesIn(cacheDir);
  await indexSite(site, { cacheDir, codeVersion: 'two' });
  expect(filesIn(cacheDir).map((file) => file === cached)).toEqual([false]);
});

test('a damaged cache is rebuilt', async () => {
  const cacheDir = temporaryFolder();
  const site = articles(bodies);
  await indexSite(site, { shardSize, cacheDir });
  const [first, second] = filesIn(cacheDir);
  writeFileSync(first, readFileSync(first, 'latin1').replace('common', 'cannon'), 'latin1');
  writeFileSync(second, '');
  const { outDir } = await indexSite(site, { shardSize, cacheDir });
  expect(contents(outDir)).toEqual(contents(cold.outDir));
});

test('a site without posts has an index that finds nothing', async () => {
  const empty = await indexSite(articles({}));
  expect(await empty.ids('anything OR any* OR score:0')).toEqual([]);
  expect(await empty.threads('anything any* "at all" score:0')).toEqual([]);
});

async function filesRead(query: string, limit: number) {
  const source = folderSource(cold.outDir);
  const read = vi.spyOn(source, 'read');
  await new SearchEngine(await SiteIndex.open(source)).search(query, { limit, order: 'age' });
  return read.mock.calls.map(([path]) => path);
}

test('only the results shown are fetched, however many match', async () => {
  const paths = await filesRead('common score:0.5', 1);
  expect(paths.filter((path) => /posts\/|fragment/.test(path))).toHaveLength(1);
});

test('qualifiers alone do not start Pagefind', async () => {
  expect((await filesRead('score:0.5', 1)).filter((path) => path.startsWith('pagefind'))).toEqual(
    [],
  );
});

test.each([
  ['missing', (file: string) => rmSync(file)],
  ['a web page', (file: string) => writeFileSync(file, '<!doctype html>')],
  ['cut short', (file: string) => writeFileSync(file, readFileSync(file).subarray(0, -9))],
])(
  'whichever file of the index is %s, the search fails and gives no results',
  async (_, damage) => {
    vi.spyOn(console, 'error').mockImplementation(() => undefined);
    const paths = await filesRead('common', 1);
    expect(paths.filter((path) => path.endsWith('.pf_index'))).toHaveLength(2);
    for (const path of paths) {
      const copy = temporaryFolder();
      cpSync(cold.outDir, copy, { recursive: true });
      damage(join(copy, path));
      await expect(searchFolder(copy, 'common', { limit: 1, order: 'age' }), path).rejects.toThrow(
        IndexUnavailable,
      );
    }
  },
);

test('whichever file is missing, a search for threads fails too', async () => {
  const source = folderSource(cold.outDir);
  const search = async (own = source) =>
    new SearchEngine(await SiteIndex.open(own)).threads('number7 comon', { limit: 1 });
  const read = vi.spyOn(source, 'read');
  await search();
  const paths = read.mock.calls.map(([path]) => path);
  expect(paths).toContainEqual(expect.stringContaining('/threads/'));
  for (const lost of paths) {
    const damaged = {
      ...source,
      read: (path: string) => source.read(path === lost ? 'none' : path),
    };
    await expect(search(damaged), lost).rejects.toThrow(IndexUnavailable);
  }
});

test('a word is sought only in the shards that hold it', async () => {
  const paths = await filesRead('number7', 1);
  expect(paths.filter((path) => path.endsWith('.pf_meta'))).toHaveLength(1);
});

test('the frequent words of a phrase are fetched only for shards that hold the rest', async () => {
  const padded = Object.entries(bodies).map(([id, body]) => [id, `${'of the '.repeat(30)}${body}`]);
  const site = articles({ ...Object.fromEntries(padded), p7: 'Of the text common.' });
  const { outDir } = await indexSite(site, { shardSize });
  // In each shard, the two words share a file.
  expect(filesIn(join(outDir, 'search-data', 'positions'))).toHaveLength(2);
  const source = folderSource(outDir);
  const read = vi.spyOn(source, 'read');
  const engine = new SearchEngine(await SiteIndex.open(source));
  expect((await engine.search('"of the text common"')).total).toBe(1);
  expect(read.mock.calls.filter(([path]) => path.includes('/positions/'))).toHaveLength(1);
});
