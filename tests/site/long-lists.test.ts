import { beforeAll, expect, test } from 'vitest';
import { attributes, pageOf, texts } from '../support/output.ts';
import { build, writeFiles } from '../support/sites.ts';
import { post } from './sample-site.ts';

const numbered = (count: number, file: (n: number) => [string, string]) =>
  Object.fromEntries(Array.from({ length: count }, (_, n) => file(n)));

let out: string;
beforeAll(() => {
  out = build(
    writeFiles({
      'content/posts/hub/question.md': post({ title: 'The hub', author: 'Busy Sample' }),
      ...numbered(502, (n) => [
        `content/posts/hub/answer-${n}.md`,
        post({ author: 'Busy Sample', votes: { up: n, down: 0 } }),
      ]),
      ...numbered(52, (n) => [
        `content/posts/spoke-${n}.md`,
        post({ title: `Spoke ${n}`, votes: { up: n, down: 0 } }, 'See [the hub](hub/question.md).'),
      ]),
    }),
  );
});

test('a user’s page lists the best 500 answers, counts all, and leads on to the rest', () => {
  const [url] = attributes(pageOf(out, 'users/'), '.cards a', 'href');
  const page = pageOf(out, decodeURIComponent(url));
  expect(texts(page, '.totals div').slice(0, 2)).toEqual(['Questions1', 'Answers502']);
  const figures = texts(page, '#answers .figure');
  expect([figures.length, figures[0], figures.at(-1)]).toEqual([500, '+501', '+2']);

  const [nextUrl] = attributes(page, '#answers [rel="next"]', 'href');
  const next = pageOf(out, decodeURIComponent(nextUrl));
  expect(texts(next, '.figure')).toEqual(['+1', '0']);
  expect(attributes(next, '[rel="prev"]', 'href')).toEqual([`${url}#answers`]);
});

test('a thread shows all its answers, and the best 50 of its linked threads', () => {
  const page = pageOf(out, 'posts/hub/');
  expect(page.querySelectorAll('.answers > article')).toHaveLength(502);
  const linked = texts(page, '.sidebar section:first-child a');
  expect([linked.length, linked[0], linked.at(-1)]).toEqual([50, 'Spoke 51', 'Spoke 2']);
});
