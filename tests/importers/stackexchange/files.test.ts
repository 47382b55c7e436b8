import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import {
  answer,
  day,
  dumpFiles,
  filesIn,
  importAndLoad,
  importFiles,
  importTables,
  past,
  question,
  table,
} from './sample-dumps.ts';

const tables = {
  Posts: [question(1, { Title: 'Café “crème”' }), answer(2, 1), answer(3, 1)],
  PostHistory: [past(1, 2, 1, { Text: 'naïve\n\tcode' }), past(1, 5, 2, { Text: 'two' })],
  Comments: [1, 2].map((Id) => ({ Id, PostId: 1, Text: `No. ${Id}`, CreationDate: day(3) })),
};
const clean = dumpFiles(tables);
const siteFrom = async (files: Parameters<typeof importFiles>[0]) =>
  filesIn((await importFiles(files)).site);

describe('a dump gives the same site', () => {
  const windows1252 = (xml: string) =>
    Buffer.from(xml.replace('“', '\x93').replace('”', '\x94'), 'latin1');

  test.each<[string, (xml: string) => string | Uint8Array]>([
    ['a byte-order mark', (xml) => `\ufeff${xml}`],
    ['UTF-16LE', (xml) => Buffer.from(`\ufeff${xml}`, 'utf16le')],
    ['UTF-16BE', (xml) => Buffer.from(`\ufeff${xml}`, 'utf16le').swap16()],
    ['UTF-16 without a mark', (xml) => Buffer.from(xml, 'utf16le')],
    ['Windows-1252', (xml) => windows1252(xml.replace('utf-8', 'windows-1252'))],
    ['Windows-1252 that claims to be UTF-8', windows1252],
    ['UTF-8 that claims to be UTF-16', (xml) => xml.replace('utf-8', 'utf-16')],
    ['CRLF', (xml) => xml.replaceAll('\n', '\r\n')],
    ['CR', (xml) => xml.replaceAll('\n', '\r')],
    ['blank lines above and no final newline', (xml) => `\n\n${xml.trimEnd()}`],
    ['literal line ends in attributes', (xml) => xml.replaceAll('&#xA;', '\r\n')],
    [
      'single quotes and an attribute a line',
      (xml) => xml.replace(/ (\w+)="(.*?)"/g, "\n\t$1='$2'"),
    ],
  ])('with %s', async (_, save) => {
    const saved = Object.entries(clean).map(([name, xml]) => [name, save(xml)]);
    expect(await siteFrom(Object.fromEntries(saved))).toEqual(await siteFrom(clean));
  });

  test('with file names in any case', async () => {
    const renamed = Object.entries(clean).map(([name, xml]) => [name.toUpperCase(), xml]);
    expect(await siteFrom(Object.fromEntries(renamed))).toEqual(await siteFrom(clean));
  });

  test('with rows in any order', async () => {
    const reversed = Object.entries(tables).map(([name, rows]) => [name, rows.toReversed()]);
    expect(await siteFrom(dumpFiles(Object.fromEntries(reversed)))).toEqual(await siteFrom(clean));
  });
});

test('character references that XML forbids are read', async () => {
  const xml = table([past(1, 2, 1, { Text: 'TEXT' })]);
  const { post } = await importAndLoad({
    ...clean,
    'PostHistory.xml': xml.replace('TEXT', 'a&#x1B;&#8;&#x0;&#xD83C;&#xDF75;&#xD800;\ufdd0z'),
  });
  expect(post(1).body).toBe('a\x1b\b\ufffd🍵\ufffd\ufdd0z');
});

test('a body of several megabytes arrives whole', async () => {
  const Text = `${'é\t🍵 & "x"\n'.repeat(150_000)}end`;
  const files = await siteFrom(dumpFiles({ ...tables, PostHistory: [past(1, 2, 1, { Text })] }));
  expect(files['content/posts/1-café-crème/question.md']?.endsWith(`\n${Text}\n`)).toBe(true);
});

test('with only Posts.xml, HTML becomes Markdown and notices say what is missing', async () => {
  const Body =
    '<h2>Use</h2><p><b>Press</b> <kbd>*</kbd>, 2 * 3</p><blockquote class="spoiler">Hush</blockquote><pre class="lang-js"><code>if (a &lt; b)\n\tgo();\n</code></pre>';
  const { post, warnings } = await importAndLoad({
    'Posts.xml': table([question(1, { Body, LastEditDate: day(3), LastEditorUserId: 4 })]),
  });
  expect(post(1)).toMatchObject({
    body: '## Use\n\n**Press** <kbd>\\*</kbd>, 2 \\* 3\n\n<blockquote class="spoiler">Hush</blockquote>\n\n```js\nif (a < b)\n\tgo();\n```',
    dialect: 'commonmark',
    edited: { author: '4', date: `${day(3)}Z` },
  });
  expect(warnings).toHaveLength(6);
  expect(warnings[0]).toMatch(/PostHistory\.xml is missing, so .* converted from HTML/);
});

test('a post that the history lacks is converted alone, with a notice', async () => {
  const { post, warnings } = await importTables(tables);
  expect([post(1).dialect, post(2).dialect]).toEqual(['stackexchange', 'commonmark']);
  expect(post(2).body).toBe('Not boiling.');
  expect(warnings).toEqual([expect.stringContaining('the Markdown of 2 of the posts is missing')]);
});

test('an answer whose question is gone is reported with its line', async () => {
  const { warnings, report } = await importTables({
    Posts: [question(1), answer(5, 4)],
    Comments: [{ Id: 1, PostId: 5, Text: 'Lost too' }],
  });
  expect(warnings[0]).toContain(`${join('dump', 'Posts.xml')}:4: warning: answer 5 is skipped`);
  expect(report.summary()).toContain(
    'answers without a question: 1, comments on no imported post: 1',
  );
});
