import { beforeAll, expect, test } from 'vitest';
import { attributes, filesOf, pageOf, textOf, texts } from '../support/output.ts';
import { build } from '../support/sites.ts';
import { sampleSite } from './sample-site.ts';

let out: string;
let thread: Document;
beforeAll(() => {
  out = build(sampleSite());
  thread = pageOf(out, 'posts/kettle/');
});

test('a question shows its title, votes, author, exact dates, tags and licence', () => {
  const question = '[data-post="kettle"]';
  expect(texts(thread, 'h1 code')).toEqual(['boil()']);
  expect(attributes(thread, `${question} .score`, 'aria-label')).toEqual([
    'Score 0.85: 9 up, 0 down',
  ]);
  expect(texts(thread, `${question} .activity`)).toEqual([
    'asked Mar 2, 2024 by Sample Asker',
    'edited Mar 5, 2024 by Sample Editor',
  ]);
  expect(attributes(thread, `${question} .activity time`, 'datetime')[0]).toBe(
    '2024-03-02T10:15:00.000Z',
  );
  expect(texts(thread, `${question} .tag`)).toEqual(['steam', 'c#']);
  expect(attributes(thread, `${question} [rel="license"]`, 'href')).toEqual([
    'https://creativecommons.org/licenses/by-sa/4.0/',
  ]);
});

test('answers stand by score, each with its anchor and history, and the accepted one is marked', () => {
  const ids = ['kettle-best', 'kettle-old', 'kettle-new'];
  expect(attributes(thread, '.answers article', 'id')).toEqual(ids.map((id) => `answer-${id}`));
  expect(attributes(thread, '.answers article [href$="/history/"]', 'href')).toEqual(
    ids.map((id) => `/posts/${id}/history/`),
  );
  expect(attributes(thread, 'article:has(.accepted)', 'data-post')).toEqual(['kettle-old']);
  expect(texts(thread, '.answer-outline li')).toHaveLength(3);
});

test("an answer's id forwards to its place in the thread", () => {
  expect(attributes(pageOf(out, 'posts/kettle-old/'), '[http-equiv="refresh"]', 'content')).toEqual(
    ['0;url=/posts/kettle/#answer-kettle-old'],
  );
});

test('a translated post credits its source, under its own licence', () => {
  expect(texts(thread, '#answer-kettle-old .credit')).toEqual([
    'Translated from Sample Source · MIT',
  ]);
});

test('comment threads are counted, folded if they have a title, and hold inline Markdown', () => {
  expect(texts(thread, '.comments > p')).toEqual(['2 comment threads']);
  expect(texts(thread, '.comments details:not([open]) summary')).toEqual([
    'Which kettle? (1 comment)',
  ]);
  expect(texts(thread, '.best-comments > p')).toEqual(['General comments']);
  expect(texts(thread, '.best-comments > ol > .comment')).toHaveLength(2);
  expect(texts(thread, '#comment-kettle-1-1 strong')).toEqual(['steel']);
});

test("reactions, built in or the site's own, say who and why", () => {
  expect(texts(thread, '.reaction summary')).toEqual(['Dangerous 1', 'Tidy 2']);
  expect(texts(thread, '[data-reaction="dangerous"] li')).toEqual(['It scalds. Sample Asker']);
});

test('a duplicate links to its original, and other notices explain themselves', () => {
  expect(attributes(pageOf(out, 'posts/again/'), '.post-notice li a', 'href')).toEqual([
    '/posts/kettle/',
  ]);
  expect(texts(pageOf(out, 'posts/beans/'), '.post-notice p')).toEqual([
    'Closed: about coffee',
    'Ask next door.',
    'Locked',
    'This post takes no more edits or comments.',
  ]);
});

test('linked threads show in both directions, and related ones beside them', () => {
  const section = (page: Document, number: number) =>
    texts(page, `.sidebar section:nth-child(${number}) :is(h2, a)`);
  expect(section(thread, 1)).toEqual(['Linked', 'Whistling again', 'A guide']);
  expect(section(thread, 2)).toEqual(['Related', 'Is steam wet?']);
  expect(section(pageOf(out, 'posts/guide/'), 1)).toEqual(['Linked', 'Why does boil() whistle?']);
});

test('a long article has an outline of its headings, and no answers', () => {
  const article = pageOf(out, 'posts/guide/');
  expect(texts(article, '.outline li')).toEqual(['Fill', 'Level', 'Heat']);
  expect(texts(article, '.answers')).toEqual([]);
});

test('Edit and Answer open the right file; a locked post can only be flagged', () => {
  const repository = 'https://github.com/sample/qa';
  expect(attributes(thread, '#answer-kettle-old [href*="/edit/"]', 'href')).toEqual([
    `${repository}/edit/main/content/posts/kettle/answer-old.md`,
  ]);
  expect(attributes(thread, '.button.primary', 'href')).toEqual([
    `${repository}/new/main/content/posts/kettle?filename=answer-4.md&value=`,
  ]);
  expect(texts(pageOf(out, 'posts/beans/'), 'main [href*="github"]')).toEqual(['Flag']);
});

test('deleted posts and drafts reach no output', () => {
  const leaks = filesOf(out).filter((path) =>
    /Unpublishable|unfinished|kettle-gone/.test(path + textOf(out, path)),
  );
  expect(leaks).toEqual([]);
});
