import { expect, test } from 'vitest';
import { deadLinks } from '../../support/dead-links.ts';
import { attributes, pageOf, textOf } from '../../support/output.ts';
import { build } from '../../support/sites.ts';
import { startForum } from './forum-server.ts';
import { mirror, topic } from './sample-forum.ts';

test('a topic of 2,000 replies is paged, and links to its posts arrive', async () => {
  const numbers = Array.from({ length: 2001 }, (_, index) => index + 1);
  const posts = numbers.map((number) => ({
    raw: `[quote="a, post:${2002 - number}, topic:7"]\nEarlier.\n[/quote]\nPost ${number}.`,
    reply_to_post_number: Math.floor(number / 2),
    accepted_answer: number === 1500,
    earlier: number % 500 === 0 ? [{ raw: 'At first.' }] : [],
  }));
  const forum = await startForum([topic(7, posts)]);
  forum.topics.push(topic(8, [{ raw: `[See](${forum.url}/t/any/7/1902)` }]));
  const site = mirror(forum.url);
  await site.import();
  expect(forum.asked().filter((path) => path.startsWith('/t/7'))).toHaveLength(101);
  // Every later reply moves up by one, some of them to the page before.
  forum.topics[0].posts[1].hidden = true;
  await site.sync({ full: true });

  const out = build(site.site);
  const pathOf = (page: number) => (page === 1 ? 'posts/7/' : `posts/7/page/${page}/`);
  const pages = Array.from({ length: 20 }, (_, index) =>
    attributes(pageOf(out, pathOf(index + 1)), '.answers [data-post]', 'data-post'),
  );
  expect(pages.flat()).toEqual(numbers.slice(2).map((number) => `7-${number}`));
  for (const [index, ids] of pages.entries()) {
    for (const id of ids) {
      expect(textOf(out, `posts/${id}/`)).toContain(`url=/${pathOf(index + 1)}#answer-${id}"`);
    }
  }
  expect(textOf(out, 'posts/8/')).toContain('href="/posts/7/page/19/#answer-7-1902"');
  expect(textOf(out, 'posts/7/')).toContain('href="/posts/7/page/15/#answer-7-1500"');
  expect(deadLinks(out).faults).toEqual([]);
}, 600_000);
