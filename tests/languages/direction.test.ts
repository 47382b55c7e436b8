import { describe, expect, test } from 'vitest';
import { sourceHtml } from '../../src/history/markup/spans-html.ts';
import { directionOf, dirFor } from '../../src/model/direction.ts';
import { latinTermsIn, withLatinTerms } from '../../src/model/latin-terms.ts';
import { plainHtml } from '../../src/site/plain-html.ts';
import { parse, render } from '../markdown/community.ts';

const hebrewSite = { settings: { language: 'he' } };

test.each([
  ['אני מריץ Docker', 'rtl'],
  ['npm install נכשל בתיקייה', 'rtl'],
  ['What does שלום mean here?', 'ltr'],
  ['שלום is a word that means peace', 'ltr'],
  ['`a b c d e` https://example.org/a/b نعم', 'rtl'],
  ['1 + 2', null],
])('%s runs %s', (text, direction) => {
  expect(directionOf(text)).toBe(direction);
});

test('a line needs no dir where all runs left to right', () => {
  expect([dirFor('Why?', 'en'), dirFor('Why?', 'he'), dirFor('למה?', 'en')]).toEqual([
    undefined,
    'auto',
    'rtl',
  ]);
});

test.each([
  ['עם foo() או C++ או C# וגם .NET', ['foo()', 'C++', 'C#', '.NET']],
  ['עם --force בתוך /usr/bin/ או $HOME', ['--force', '/usr/bin/', '$HOME']],
  ['כאשר $x - 1 = y$ או `a[0];`', ['$x - 1 = y$', '`a[0];`']],
  ['ב-Docker, עם Node.js. מחיר 5$ או 6$', []],
])('the terms of %s keep their signs', (text, terms) => {
  expect(latinTermsIn(text).map(([start, end]) => text.slice(start, end))).toEqual(terms);
});

test('marking terms changes neither text nor markup', () => {
  const text = 'עם <b>foo()</b> && `a < b` &c# "x"';
  for (const html of [plainHtml(text), sourceHtml(text)]) {
    expect(parse(html).textContent).toBe(text);
  }
  const link = '<a href="/a/" title="foo()">שלום</a> <code>foo()</code>';
  expect(withLatinTerms(link)).toBe(link);
});

describe('a body', () => {
  test.each([{}, hebrewSite])('gives each block its own direction, on %j', async (setup) => {
    const body = 'Docker נכשל כאן\n\nIt fails.\n\n- פריט\n\n> ציטוט\n\n# Why\n\n123';
    const { all } = await render(body, setup);
    expect(all('body > *', 'dir')).toEqual(['rtl', 'ltr', 'rtl', 'rtl', 'ltr', 'rtl']);
  });

  test('in English, on an English site, has no marks', async () => {
    expect((await render('Call foo().')).html).toBe('<p>Call foo().</p>');
  });

  test('turns a sentence in a list, but leaves a short item on its side', async () => {
    const { all } = await render('- פריט ראשון ארוך מאוד כאן\n- Docker\n- This one is English.');
    expect(all('li', 'dir')).toEqual([null, null, 'ltr']);
    expect(all('.keeps-side')).toEqual(['Docker']);
  });

  test('keeps the direction that its author states, and marks the terms there', async () => {
    const { all } = await render('<div dir="rtl">\n\nIt calls foo() here\n\n</div>\n\nשלום');
    expect(all('div, div p', 'dir')).toEqual(['rtl', null]);
    expect(all('.latin-term')).toEqual(['foo()']);
  });

  test('isolates an address', async () => {
    expect((await render('ראו כאן https://example.org/a/ עכשיו')).all('a', 'dir')).toEqual(['ltr']);
  });

  test('reads character references as their letters', async () => {
    expect((await render('&#1499;&#1503;!')).all('p', 'dir')).toEqual(['rtl']);
  });

  test("without words follows its post's language", async () => {
    expect((await render('123', {}, { language: 'ar' })).all('p', 'dir')).toEqual(['rtl']);
    expect((await render('123', hebrewSite, { language: 'en' })).all('p', 'dir')).toEqual(['ltr']);
  });
});

test('a line of source that opens with Latin is marked, and code is not', () => {
  const html = sourceHtml('Docker נכשל כאן\n```\nשלום = 1\n```');
  const marks = [...parse(html).querySelectorAll('[class^="line-"]')];
  expect(marks.map(({ className }) => className)).toEqual(['line-rtl', 'line-ltr']);
});
