import { DOMParser } from 'linkedom';
import { beforeAll, expect, test } from 'vitest';
import { attributes, pageOf, textOf, texts } from '../support/output.ts';
import { build } from '../support/sites.ts';
import { sampleSite } from './sample-site.ts';

const address = 'https://example.org/some/path';
let out: string;
beforeAll(() => {
  out = build(sampleSite(), ['--site-url', address]);
});

const xmlOf = (path: string) => new DOMParser().parseFromString(textOf(out, path), 'text/xml');
const structuredData = (path: string) =>
  JSON.parse(texts(pageOf(out, path), '[type="application/ld+json"]')[0]);

test("a thread has a title, a description, a canonical URL and Open Graph data, below the URL's path", () => {
  const page = pageOf(out, 'posts/kettle/');
  expect(texts(page, 'title')).toEqual(['Why does `boil()` whistle? – Sample Site']);
  expect(attributes(page, '[name="description"]', 'content')).toEqual(['A model-written sample.']);
  expect(attributes(page, '[rel="canonical"]', 'href')).toEqual([`${address}/posts/kettle/`]);
  expect(attributes(page, '[property="og:url"]', 'content')).toEqual([`${address}/posts/kettle/`]);
});

test('a question is a QAPage, and an article an Article', () => {
  expect(structuredData('posts/kettle/')).toMatchObject({
    '@type': 'QAPage',
    mainEntity: {
      answerCount: 3,
      author: { name: 'Sample Asker' },
      acceptedAnswer: { upvoteCount: 2, url: `${address}/posts/kettle/#answer-kettle-old` },
      suggestedAnswer: [{ text: 'See the guide.' }, { upvoteCount: 0 }],
    },
  });
  expect(structuredData('posts/guide/')).toMatchObject({ '@type': 'Article', headline: 'A guide' });
});

test('a question that takes no answers is a discussion, and no QAPage', () => {
  expect(structuredData('posts/again/')).toMatchObject({
    '@type': 'DiscussionForumPosting',
    headline: 'Whistling again',
    commentCount: 0,
  });
});

test.each([
  ['posts/kettle/history/', ['noindex']],
  ['posts/kettle-old/', ['noindex']],
  ['404.html', ['noindex']],
  ['posts/kettle/', []],
])('%s tells robots %j', (path, rules) => {
  expect(attributes(pageOf(out, path), '[name="robots"]', 'content')).toEqual(rules);
});

test('robots.txt names the sitemap, which lists threads but no history or forward', () => {
  expect(textOf(out, 'robots.txt')).toContain(`Sitemap: ${address}/sitemap.xml`);
  const urls = texts(xmlOf('sitemap.xml'), 'loc');
  expect(urls.filter((url) => url.includes('kettle'))).toEqual([`${address}/posts/kettle/`]);
  expect(urls).toContain(`${address}/tags/%E6%B0%B4/`);
});

test('the site, each category and each tag have a feed of their newest posts', () => {
  expect(texts(xmlOf('feed.xml'), 'entry title').slice(0, 2)).toEqual([
    'A guide',
    'Answer to: Why does `boil()` whistle?',
  ]);
  expect(texts(xmlOf('categories/meta/feed.xml'), 'entry id')).toEqual([`${address}/posts/beans/`]);
  expect(texts(xmlOf('tags/steam/feed.xml'), 'entry')).toHaveLength(5);
});

test('links in a feed are absolute', () => {
  expect(textOf(out, 'feed.xml')).toContain(`href="${address}/posts/guide/"`);
  expect(textOf(out, 'feed.xml')).not.toMatch(/href="[/#]/);
});
