import { describe, expect, test } from 'vitest';
import { linkTitles } from '../../../src/importers/stackexchange/convert/link-titles.ts';
import { importTables, origin, past, question } from './sample-dumps.ts';

test('an origin turns on links and redirects, and the dialect is always set', async () => {
  const Posts = [question(1)];
  expect((await importTables({ Posts })).settings).toMatchObject({
    dialect: 'stackexchange',
    origin,
    originRedirects: true,
    math: false,
  });
  const { settings, post } = await importTables({ Posts }, {});
  expect(settings).toMatchObject({
    dialect: 'stackexchange',
    origin: null,
    originRedirects: false,
  });
  expect(post(1).source).toMatchObject({ name: 'Stack Exchange', url: null });
});

describe('tag wikis', () => {
  const Tags = [{ TagName: 'c#', ExcerptPostId: 2, WikiPostId: 3 }];
  const Posts = [
    question(1, { Tags: '<c#>' }),
    { Id: 2, PostTypeId: 4, Body: 'Sharp &amp; short' },
    { Id: 3, PostTypeId: 5, Body: '<p>All <em>about</em> it</p>' },
  ];

  test('share one history with their excerpts', async () => {
    const { tags } = await importTables({
      Posts,
      Tags,
      PostHistory: [
        ...[2, 3].map((id) => past(id, 2, 1, { Text: '', UserId: -1 })),
        past(2, 5, 2, { Text: 'Short', UserId: 4 }),
        past(3, 5, 2, { Text: 'Long', UserId: 4 }),
        past(3, 5, 3, { Text: 'Longer', UserId: 5, Comment: 'More' }),
        past(2, 5, 4, { Text: 'Shorter', UserId: 6, Comment: 'Less' }),
      ],
    });
    expect(tags.get('c#')?.excerpt).toBe('Shorter');
    expect(tags.get('c#')?.wiki?.revisions).toMatchObject([
      { body: 'Long', author: '4' },
      { body: 'Longer', author: '5', summary: 'More' },
      { body: 'Longer', author: '6', summary: 'Excerpt: Less' },
    ]);
  });

  test('are one revision where the dump has no history', async () => {
    const { tags } = await importTables({ Posts, Tags });
    expect(tags.get('c#')).toMatchObject({
      excerpt: 'Sharp & short',
      wiki: { revisions: [{ body: 'All *about* it' }] },
    });
  });
});

describe('a bare link', () => {
  const url = 'http://meta.tea.example.com/q/2';
  const link = (text: string, href = url) => `<a href="${href}">${text}</a>`;

  test('keeps the title that it was shown as, beside unchanged Markdown', async () => {
    const { post } = await importTables({
      Posts: [question(1, { Body: `<p>See ${link('Tea &amp; milk')}.</p>` })],
      PostHistory: [past(1, 2, 1, { Text: `See ${url}.` })],
    });
    expect(post(1)).toMatchObject({ body: `See ${url}.`, linkTitles: { [url]: 'Tea & milk' } });
  });

  test('is matched where the HTML has moved to https and a new meta address', () => {
    const html = link('Title', 'https://tea.meta.example.com/q/2');
    expect(linkTitles(`(${url})`, html)).toEqual({ [url]: 'Title' });
  });

  test("does not take the author's words for the same address", () => {
    const html = link('this') + link('Title');
    expect(linkTitles(`[this](${url}) ${url}`, html)).toEqual({ [url]: 'Title' });
    expect(linkTitles(`[this][1]\n\n[1]: ${url}`, link('this'))).toBeUndefined();
  });

  test('may be the text of a link', () => {
    expect(linkTitles(`[${url}][1]\n\n[1]: ${url}`, link('Title'))).toEqual({ [url]: 'Title' });
  });

  test('has no title where it was shown as it is', () => {
    expect(linkTitles(url, link(url))).toBeUndefined();
  });
});

test('an image that the origin showed as its address is marked as such', () => {
  const url = 'http://example.com/pot.png';
  expect(linkTitles(`![Pot](${url})`, `<a href="${url}">Pot ${url}</a>`)).toEqual({ [url]: url });
  expect(linkTitles(`![Pot](${url})`, `<img src="${url}" alt="Pot">`)).toBeUndefined();
});
