import fc from 'fast-check';
import { beforeAll, describe, expect, test } from 'vitest';
import { SearchEngine } from '../../src/search/engine.ts';
import { mostTyped } from '../../src/search/query/pasted.ts';
import { folderSource } from '../../src/search/reading/folder-source.ts';
import { SiteIndex } from '../../src/search/reading/site-index.ts';
import { articles, indexSite, type Indexed } from './indexed.ts';

/** Words that no post holds, which make any query a long one. */
const padding = Array.from({ length: mostTyped }, (_, n) => `absent${n}`).join(' ');

async function filesRead({ outDir }: Indexed, use: (engine: SearchEngine) => Promise<unknown>) {
  const source = folderSource(outDir);
  const paths: string[] = [];
  const read = (path: string) => (paths.push(path), source.read(path));
  await use(new SearchEngine(await SiteIndex.open({ ...source, read })));
  return paths;
}

describe('among posts', () => {
  const pieces = `main js mains app.main.js main.js js.main main_js MainJs mainjs don't don t Wi-Fi
    wifi 2.7.18 v2.7 7 -rf rf => a.b.c.d.e.f a b.c.d.e.f bière bieres`.split(/\s+/);
  const terms = pieces.filter((piece) => piece !== '-rf');
  const texts = fc.array(fc.constantFrom(...pieces, 'and', '\n\n'), { minLength: 1, maxLength: 7 });
  const trace = Array.from({ length: 12 }, (_, n) => `at pool${n}.run (job${n}.js:${n}1)`).join(
    ' ',
  );
  let site: Indexed;
  beforeAll(async () => {
    const bodies = fc
      .sample(texts, { seed: 2, numRuns: 80 })
      .map((words, n) => [`p${n}`, `Text: ${words.join(' ')}`]);
    const traces = {
      same: `    ${trace}`,
      spaced: `    ${trace.replaceAll('.', ' ')}`,
      shuffled: `    ${trace.split(/[ .]/).reverse().join(' ')}`,
    };
    site = await indexSite(articles({ ...Object.fromEntries(bodies), ...traces }), {
      shardSize: 45,
    });
  });

  test('a long query finds each post that one of its words finds alone', async () => {
    const words = fc.subarray(terms, { minLength: 1, maxLength: 4 });
    const strict = fc.constantFrom('', '-rf', '-main.js', '-"main js"', '-wifi');
    const property = fc.asyncProperty(words, strict, async (own, rest) => {
      const alone = await Promise.all(own.map((word) => site.ids(`(${word} OR absent) ${rest}`)));
      expect(await site.ids(`${padding} ${own.join(' ')} ${rest}`)).toEqual(
        [...new Set(alone.flat())].sort(),
      );
    });
    await fc.assert(property, { seed: 3, numRuns: 150 });
  });

  test('a long query that posts hold in full finds only those', async () => {
    const property = fc.asyncProperty(
      fc.subarray([...terms, 'mai*', 'title:untitled'], { minLength: 1, maxLength: 2 }),
      async (own) => {
        const short = own.map((word) => `+${word}`).join(' ');
        expect(await site.ids(`${'text '.repeat(mostTyped)}${short}`)).toEqual(
          await site.ids(`+text ${short}`),
        );
      },
    );
    await fc.assert(property, { seed: 4, numRuns: 150 });
  });

  test('the joined words of a trace must follow one another, with or without their dots', async () => {
    expect(await site.ranked(trace)).toEqual(['same', 'spaced']);
    expect(await site.notices(trace)).toEqual([]);
    expect((await site.ranked(`${trace} absent`))[0]).toBe('same');
  });

  test('a trace needs neither Pagefind nor the dictionary', async () => {
    const paths = await filesRead(site, (engine) => engine.search(trace, { limit: 20 }));
    expect(paths.filter((path) => /pagefind|words/.test(path))).toEqual([]);
  });
});

describe('among threads', () => {
  const wordOf = (n: number) => `w${((n * 7919) % 60_000).toString(36)}x${n % 10}`;
  const filler = (first: number, count: number) =>
    Array.from({ length: count }, (_, n) => wordOf(first + n)).join(' ');
  const frames = [filler(0, 110), filler(110, 110)];
  let site: Indexed;
  beforeAll(async () => {
    const bodies = Array.from({ length: 150 }, (_, n) => [`p${n}`, filler(220 + n * 400, 400)]);
    const sought = { short: 'Bad zip.', long: 'A ZipChecksumException.' };
    site = await indexSite(articles({ ...Object.fromEntries(bodies), ...sought }));
  });

  test.each([
    ['start', `bad zip ${frames.join(' ')}`, 'short'],
    ['end', `${frames.join(' ')} bad zip`, 'short'],
    ['middle', frames.join(' ZipChecksumException '), 'long'],
  ])('a message is found by the telling words at its %s, in few files', async (_, query, id) => {
    const { threads, notices } = await site.engine.threads(query);
    expect(threads.map((thread) => thread.id)).toContain(id);
    expect(notices[0].text).toMatch(/only the most telling were sought/);
    const paths = await filesRead(site, (engine) => engine.threads(query, { limit: 20 }));
    expect(paths.filter((path) => path.includes('/threads/')).length).toBeLessThan(64);
  });
});
