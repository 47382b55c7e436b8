import { beforeAll, expect, test } from 'vitest';
import { deadLinks } from '../support/dead-links.ts';
import { attributes, pageOf, texts } from '../support/output.ts';
import { build } from '../support/sites.ts';
import { sampleSite } from './sample-site.ts';

let out: string;
beforeAll(() => {
  out = build(sampleSite());
});

const threadsOn = (path: string) => attributes(pageOf(out, path), '.thread-row', 'data-thread');

test.each([
  ['/', ['kettle', 'guide', 'lonely', 'again']],
  ['categories/qa/', ['kettle', 'guide', 'lonely', 'again']],
  ['categories/qa/age/', ['guide', 'kettle', 'lonely', 'again']],
  ['categories/qa/score/', ['again', 'kettle', 'guide', 'lonely']],
  ['categories/qa/unanswered/', ['lonely']],
])('%s lists its threads in order', (path, threads) => {
  expect(threadsOn(path)).toEqual(threads);
});

test('a row has votes, answers, excerpt, tags and the last activity', () => {
  expect(
    texts(
      pageOf(out, '/'),
      '[data-thread="kettle"] :is(.score, .answer-count, .excerpt, .tag, .activity)',
    ),
  ).toEqual([
    '+9−0',
    '3 answers, one is accepted',
    'A model-written sample.',
    'steam',
    'c#',
    'edited Sep 1, 2024',
  ]);
});

test('a long list is paged, with no thread lost or repeated', () => {
  expect(attributes(pageOf(out, 'categories/bulk/age/'), '[rel="next"]', 'href')).toEqual([
    '/categories/bulk/age/page/2/',
  ]);
  expect([
    ...threadsOn('categories/bulk/age/'),
    ...threadsOn('categories/bulk/age/page/2/'),
  ]).toEqual(Array.from({ length: 31 }, (_, index) => `bulk-${31 - index}`));
});

test('the frame has tabs, communities, welcome, sidebar and licence, in the words of the site', () => {
  const page = pageOf(out, '/');
  expect(texts(page, '.tabs a')).toEqual([
    'Questions',
    'Meta',
    'Bulk',
    'New',
    'Topics',
    'Users',
    'Help',
  ]);
  expect(texts(page, 'hgroup p')).toEqual(['All about kettles.']);
  expect(texts(page, '.communities a')).toEqual(['Teapots']);
  expect(texts(page, '.welcome strong')).toEqual(['reader']);
  expect(texts(page, '.sidebar h2')).toEqual(['Featured', 'Top threads', 'Top tags']);
  expect(texts(page, '.site-footer a')).toEqual([
    'CC BY-SA 4.0',
    'House rules',
    'Edits',
    'Atom feed',
  ]);
});

test("a tag's page has its excerpt, wiki and relatives, and the threads of its children", () => {
  const page = pageOf(out, 'tags/water/');
  expect(texts(page, 'hgroup p, .relatives :is(dt, a), [data-post-body]')).toEqual([
    'Wet.',
    'Children',
    'steam',
    'Synonyms',
    'h2o',
    'The wiki of water.',
  ]);
  expect(threadsOn('tags/water/')).toEqual(['kettle', 'lonely']);
  expect(attributes(pageOf(out, 'tags/h2o/'), '[http-equiv="refresh"]', 'content')).toEqual([
    '0;url=/tags/water/',
  ]);
});

test.each([
  ['c', 'c'],
  ['c++', 'c~plus~plus'],
  ['c#', 'c~sharp'],
  ['.net', '~dotnet'],
  ['水', '水'],
])('the tag %s has a page of its own', (name, slug) => {
  expect(texts(pageOf(out, `tags/${slug}/`), 'h1')).toEqual([name]);
});

test("a user's page has posts, edits and totals", () => {
  const page = pageOf(out, 'users/sample-editor/');
  expect(texts(page, '.totals div')).toEqual([
    'Questions0',
    'Answers2',
    'Articles0',
    'Edits1',
    'Comments1',
    'Upvotes received23',
    'Downvotes received1',
  ]);
  expect(attributes(page, 'main .link-list a', 'href')).toEqual([
    '/posts/kettle/#answer-kettle-best',
    '/posts/kettle/#answer-kettle-old',
    '/posts/kettle/history/#2',
  ]);
  expect(texts(pageOf(out, 'users/'), '.cards a')).toEqual(['Sample Editor', 'Sample Asker']);
});

test('the help lists help and policy pages apart', () => {
  expect(texts(pageOf(out, 'help/'), 'main :is(h2, a)')).toEqual([
    'Using this site',
    'How to ask',
    'How to search',
    'Policies',
    'House rules',
  ]);
});

test('no link is dead', () => {
  expect(deadLinks(out).faults).toEqual([]);
});
