import fc from 'fast-check';
import { beforeAll, expect, test } from 'vitest';
import { commentText } from '../../src/search/text/comment-text.ts';
import { writeFiles } from '../support/sites.ts';
import { articles, indexSite, type Indexed, post } from './indexed.ts';

let site: Indexed;
beforeAll(async () => {
  const bodies = {
    plain: 'To remove it safely, use rm. Using rm is safe, and rm is quick.',
    flag: 'I ran `rm -rf` on a link, and wonder whether that was safe.',
    radio: 'Is rm safe near an RF source?',
    linker: '    ld: cannot find -lssl\n    exit code -1073741819',
    lost: 'I cannot find the exit code.',
    arrow: 'Try `items.map((x)=>x)`, or `p->next`.',
    nullish: 'What is `a ?? b`?',
    chain: 'Write `user?.name`.',
    bang: 'It ends in `!!`. Or in 5€.',
    emoji: 'A snake🐍, a flag 🇫🇷 and a thumb 👍🏽.',
    dotnet: 'A few words on the records that came with .NET 8 last year.',
    fishing: 'My net has a hole. The net is old, as nets go.',
    hyphens: 'Wi-Fi and e-mail, in UTF-8, on Node.js v2.7.18.',
    solid: 'My wifi and emails, in utf8, on nodejs 2.7.18.',
    range: 'Wait 3-4 days for 7 or 18 of 2.',
    tokyo: '東京都の天気は晴れ。',
    kyoto: '京の東',
    python: `    Traceback (most recent call last):
      File "main.py", line 9, in <module>
    ZeroDivisionError: division by zero`,
  };
  site = await indexSite(articles(bodies));
});

const whole = async (query: string) =>
  (await site.engine.threads(query)).threads.filter(({ missing }) => missing.length === 0);

test.each([
  ['rm -rf safe', 'flag plain'],
  ['cannot find -lssl', 'linker lost'],
  ['exit code -1073741819', 'linker lost'],
  ['.NET', 'dotnet fishing'],
])('%s finds [%s], in this order, in both views', async (query, expected) => {
  expect((await site.ranked(query)).join(' ')).toBe(expected);
  expect((await site.threads(query)).join(' ')).toBe(expected);
});

test.each([
  ['=>', 'arrow'],
  ['->', 'arrow'],
  ['"=>"', 'arrow'],
  ['??', 'nullish'],
  ['what is ??', 'nullish'],
  ['?.', 'chain'],
  ['!!', 'bang'],
  ['€', 'bang'],
  ['🐍', 'emoji'],
  ['👍', 'emoji'],
  ['🇫🇷', 'emoji'],
  ['🇷🇺', ''],
  ['snake -🐍', ''],
  ['wifi', 'hyphens solid'],
  ['Wi-Fi', 'hyphens solid'],
  ['email', 'hyphens solid'],
  ['e-mail', 'hyphens solid'],
  ['utf8', 'hyphens solid'],
  ['UTF-8', 'hyphens solid'],
  ['nodejs', 'hyphens solid'],
  ['Node.js', 'hyphens solid'],
  ['2.7.18', 'hyphens solid'],
  ['v2.7.18', 'hyphens solid'],
  ['+v2.7.18', 'hyphens solid'],
  ['2.7', 'hyphens solid'],
  ['"wifi"', 'solid'],
  ['wif*', 'solid'],
  ['34', ''],
  ['東京', 'tokyo'],
])('%s is held by exactly [%s], in both views', async (query, expected) => {
  expect((await site.ids(query)).join(' ')).toBe(expected);
  expect(
    (await whole(query))
      .map(({ id }) => id)
      .sort()
      .join(' '),
  ).toBe(expected);
});

test('a sentence without spaces finds the threads that hold parts of it', async () => {
  expect(await site.threads('東京の天気を知りたい')).toEqual(['tokyo', 'kyoto']);
});

test.each([
  ['wifi', 'hyphens', ['Wi-Fi']],
  ['Wi-Fi', 'solid', ['wifi']],
  ['=>', 'arrow', ['=>']],
  ['link -rf', 'flag', ['-rf', 'link']],
])('%s is marked in %s as it is written there', async (query, id, marks) => {
  const [{ excerpt }] = (await whole(query)).find((thread) => thread.id === id)?.passages ?? [];
  expect(excerpt.filter(({ marked }) => marked).map(({ text }) => text)).toEqual(marks);
});

const traceback = `Traceback (most recent call last):
  File "/home/me/sums.py", line 4, in <module>
    print(mean("total"))
ZeroDivisionError: division by zero`;

test.each([
  ['a traceback', traceback],
  ['a traceback whose lines were joined', traceback.replaceAll('\n', '')],
  ['a long message', `ZeroDivisionError in "my own job": ${'division by zero, '.repeat(7)}`],
])('the quotes of %s are no phrases, in both views', async (_, query) => {
  expect((await site.threads(query))[0]).toBe('python');
  expect((await site.ranked(query))[0]).toBe('python');
  expect((await site.notices(query))[0]).toMatch(/^This looks like a pasted message/);
  expect(await site.threads(`${query} +"my own job"`)).toEqual([]);
  expect(await site.threads(`${query} -"by zero"`)).not.toContain('python');
});

test('the quotes and stars of a whole title are no syntax among threads', async () => {
  const titles = ['Is "dry hopping" worth it?', 'Hopping when dry', 'Dry hopping: worth it?'];
  const files = titles.map((title, n) => [`content/posts/t${n}.md`, post({ title }, 'Text.')]);
  const own = await indexSite(writeFiles(Object.fromEntries(files)));
  expect(await own.threads('is “dry hopping” worth it?')).toEqual(['t0', 't2', 't1']);
  expect(await own.threads('"dry hopping": worth it?')).toEqual(['t2', 't0']);
});

test('any text is answered in both views', async () => {
  const pieces = [
    ...' "()*-+.:¶‿,',
    ' OR ',
    'rm',
    'wi',
    'fi',
    '=>',
    '🐍',
    '東',
    'comment:',
    'title:',
    'is:q',
  ];
  const text = fc.string({ unit: fc.constantFrom(...pieces), maxLength: 12, size: 'max' });
  const property = fc.asyncProperty(text, async (query) => {
    const [posts, threads] = [await site.engine.search(query), await site.engine.threads(query)];
    expect([posts.results.length, threads.threads.length]).toEqual([posts.total, threads.total]);
  });
  await fc.assert(property, { seed: 5, numRuns: 300 });
});

test.each([
  ['See [the *manual*](https://example.org/a_(b) "Title").', 'See the manual.'],
  ['**Bold**, `a *b* [c](d)` and snake_case_name', 'Bold, a *b* [c](d) and snake_case_name'],
  ['2 * 3 * 4, \\*starred\\*', '2 * 3 * 4, *starred*'],
])('the comment %s is searched as it reads', (markdown, text) => {
  expect(commentText(markdown)).toBe(text);
});
