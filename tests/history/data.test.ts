import { expect, test } from 'vitest';
import { loadCommunity } from '../../src/loader/index.ts';
import { Routes } from '../../src/model/routes.ts';
import { historyData, maxFormattedCharacters } from '../../src/site/history/data/history-data.ts';
import { pageSpans } from '../../src/site/history/data/page-spans.ts';
import { writeFiles } from '../support/sites.ts';

/** Names what it was asked to render. */
const rendering = (name: string) => ({
  html: name,
  excerpt: name,
  features: [],
});
const renderer = {
  title: ({ title }) => ({ html: title, text: title, formulas: [] }),
  document: async () => rendering('current'),
  revision: async (_, { number }) => rendering(`revision ${number}`),
};

async function historyOf(sources: string[], settings = '') {
  const files = sources.map((source, index) => [
    `content/posts/a/question${index < sources.length - 1 ? `.history/${index + 1}` : ''}.md`,
    source,
  ]);
  const { community } = await loadCommunity(
    writeFiles({ ...Object.fromEntries(files), 'content/site.yaml': settings }),
  );
  const post = community.posts.get('a');
  return historyData(
    {
      remember: (_inputs, compute) => compute(),
      document: post,
      post,
      url: '/history/',
      backUrl: '/',
      community,
      routes: new Routes(),
      renderer,
    },
    [{ newest: sources.length, oldest: 1 }],
    1,
  );
}

test('the data is plain JSON, and holds every visible revision formatted', async () => {
  const history = await historyOf(['---\nhidden: true\n---\none', 'two', 'three']);
  expect(JSON.parse(JSON.stringify(history))).toStrictEqual(history);
  expect(history.entries.map(({ whole }) => whole?.rendered.html)).toEqual([
    'current',
    'revision 2',
    undefined,
  ]);
  expect(history.visible).toEqual([2, 3]);
});

test('far back in a very long history, revisions keep their diffs but are not formatted', async () => {
  const long = 'x'.repeat(maxFormattedCharacters / 4);
  const { entries } = await historyOf([1, 2, 3, 4, 5, 6, 7].map((n) => `${long}\n\nTake ${n}`));
  expect(entries.filter(({ whole }) => !whole.rendered).map(({ number }) => number)).toEqual([
    2, 1,
  ]);
  expect(entries.filter(({ changes }) => changes)).toHaveLength(6);
});

test('an event without a date stands on top', async () => {
  const { entries } = await historyOf(['one', '---\nlocked: true\n---\ntwo']);
  expect(entries.map(({ heading }) => heading)).toEqual([
    'Locked',
    '#2: Post edited',
    '#1: Initial revision',
  ]);
});

test('a site’s own words reach the headings and the diffs', async () => {
  const words =
    'words: { history.edited: "Fassung {number}", history.unchangedLines.one: "<gleich>" }';
  const { entries } = await historyOf(
    ['---\ntitle: A\n---\nsame', '---\ntitle: B\n---\nsame'],
    words,
  );
  expect(entries[0].heading).toBe('Fassung 2');
  expect(entries[0].changes.bodyHtml).toContain('<summary>&lt;gleich&gt;</summary>');
});

test('a history of formulas has more pages than one of as much prose', () => {
  const pagesFor = (delimiter: string) =>
    pageSpans(
      Array.from({ length: 200 }, (_, n) => ({
        number: n + 1,
        body: `${delimiter}${'a+b='.repeat(200)}${n}${delimiter}`,
        summary: null,
      })),
    );
  expect(pagesFor('')).toEqual([{ newest: 200, oldest: 1 }]);
  expect(pagesFor('$$').length).toBeGreaterThan(4);
});
