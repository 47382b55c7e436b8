import { expect, test } from 'vitest';
import { answer, importTables, past, question } from './sample-dumps.ts';

test('the two made-up posts are skipped and counted', async () => {
  const system = { OwnerUserId: -1 };
  const { posts, report } = await importTables({
    Posts: [
      question(1, system),
      question(1_000_000_001, system),
      answer(1_000_000_010, 1_000_000_001, system),
    ],
  });
  expect([...posts.keys()]).toEqual(['1']);
  expect([...report.skipped.values()]).toEqual([2]);
});

test('where the last row of a history lacks its text, the HTML gives the body', async () => {
  const { post } = await importTables({
    Posts: [question(1)],
    PostHistory: [past(1, 2, 1, { Text: 'How hot?' }), past(1, 5, 2, { UserId: 4 })],
  });
  expect(post(1).revisions).toMatchObject([
    { body: 'How hot?' },
    { body: 'How hot should the water be?', author: '4' },
  ]);
});

const marked = (tex: string) => `<span class="math-container">${tex}</span>`;

test.each([
  ['\\begin{align}a_1&amp;=b*c\\\\d\\end{align}', '$$\\begin{align}a_1&=b*c\\\\d\\end{align}$$'],
  ['\\$a_1\\$', '$a_1$'],
  ['$$a % note\n+ 5\\%$$', '$$a % note\n+ 5\\%$$'],
])('the marked formula %j is converted to %j', async (tex, body) => {
  const { post } = await importTables({ Posts: [question(1, { Body: `<p>${marked(tex)}</p>` })] });
  expect(post(1).body).toBe(body);
});

test('the bars of a formula do not split its cell', async () => {
  const Body = `<table><tr><th>a</th><th>b</th></tr><tr><td>${marked('$|x|$')}</td><td>c</td></tr></table>`;
  const { post } = await importTables({ Posts: [question(1, { Body })] });
  expect(post(1).body.split('\n').at(-1)).toBe('| $\\vert x\\vert $ | c |');
});

test('the site on the Russian language is in Russian', async () => {
  const origin = 'https://rus.stackexchange.com';
  const { settings } = await importTables({ Posts: [question(1)] }, { origin });
  expect(settings.language).toBe('ru');
});
