import { parseHTML } from 'linkedom';
import { expect, test } from 'vitest';
import { SiteOpener } from '../../src/build/in-memory/site-opener.ts';
import { editsFeed } from '../../src/site/edits/feed.ts';
import { newestEditsPage, olderEditPages } from '../../src/site/edits/pages.ts';
import { writeFiles } from '../support/sites.ts';
import { hostile } from './site.ts';

const file = (keys: object, body: string) => `---\n${JSON.stringify(keys)}\n---\n${body}\n`;

function edited(name: string, hour: number, before: string, after: string, keys = {}) {
  const date = new Date(Date.UTC(2024, 0, 1, hour)).toISOString();
  return {
    [`content/${name}.history/1.md`]: before,
    [`content/${name}.md`]: file({ edited: { date, summary: `Edit ${hour}`, ...keys } }, after),
  };
}

const manyEdits = (hours: number[]) =>
  Object.assign({}, ...hours.map((hour) => edited(`posts/p${hour}`, hour, 'Old', 'New')));

async function siteOf(files: Record<string, string>) {
  return (await new SiteOpener({ siteDir: writeFiles(files) }).open()).site;
}

/** The pages by URL, in the order in which their links lead from the newest. */
async function pagesOf(files: Record<string, string>) {
  const site = await siteOf(files);
  const [older, pages] = [olderEditPages(site), new Map()];
  for (let url = '/edits/'; url; url = pages.get(url).olderUrl) {
    const load = url === '/edits/' ? newestEditsPage(site).get('') : older.get(url.split('/')[2]);
    pages.set(url, load().content);
  }
  return pages;
}

const hours = Array.from({ length: 300 }, (_, hour) => hour);

test('all edits are listed once, newest first, and one more or less changes few pages', async () => {
  const pages = await pagesOf(manyEdits(hours));
  const summaries = [...pages.values()].flatMap(({ rows }) => rows.map(({ summary }) => summary));
  expect(summaries).toEqual(hours.map((hour) => `Edit ${hour}`).reverse());
  expect(pages.size).toBeGreaterThan(6);

  const changed = [...(await pagesOf(manyEdits([...hours.toSpliced(5, 1), 300])))].filter(
    ([url, page]) => JSON.stringify(page) !== JSON.stringify(pages.get(url)),
  );
  expect(changed.length).toBeLessThanOrEqual(4);
});

test('an edit has its size and first changed passage; formatting is none', async () => {
  const text = (first: string, last: string) =>
    `${'Lead '.repeat(99)}${first}.\n\nSame.\n\nAnd ${last}.`;
  const pages = await pagesOf({
    ...edited('help/tea', 1, text('red', 'hot'), text('dark green', 'cold')),
    ...edited('posts/tidied', 2, '* a', '- a', { formatting: true }),
  });
  const { rows } = pages.get('/edits/');
  expect(rows).toMatchObject([
    { url: '/help/tea/history/#2', changes: { wordsAdded: '+3 words', wordsRemoved: '−2 words' } },
  ]);
  expect(rows[0].changes.passage.html).toMatch(
    /^…(?:Lead ){10,20}<del>red<\/del><ins>dark green<\/ins>\.$/,
  );
});

test('the feed holds every change of an edit, with what users wrote as text', async () => {
  const after = `One blue.\n\nSame.\n\nTwo ${hostile}\u0001`;
  const site = await siteOf(
    edited('posts/a', 1, 'One red.\n\nSame.\n\nTwo', after, { summary: hostile }),
  );
  const xml = await editsFeed(site).content();
  expect(xml).not.toContain('\u0001');
  const escaped = parseHTML(`<div>${xml}</div>`).document.querySelector(
    'entry content',
  ).textContent;
  const content = parseHTML(`<div>${escaped}</div>`).document.firstChild;
  const marks = [...content.querySelectorAll('del, ins')].map(({ textContent }) => textContent);
  expect(marks).toEqual(['red', 'blue', ` ${hostile}`]);
  expect(content.querySelector('p').textContent).toBe(hostile);
});
