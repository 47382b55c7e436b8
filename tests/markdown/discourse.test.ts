import { beforeAll, expect, test } from 'vitest';
import { readSite } from '../../src/build/read-site.ts';
import { Attachments } from '../../src/loader/attachments/attachments.ts';
import { Loader } from '../../src/loader/index.ts';
import { createRenderer } from '../../src/markdown/index.ts';
import { remoteImages } from '../../src/markdown/remote-images.ts';
import { Routes } from '../../src/model/routes.ts';
import { writeFiles } from '../support/sites.ts';

const origin = 'https://tea.example/forum';
const site = writeFiles({
  'content/site.yaml': `dialect: discourse\nmath: true\norigin: ${origin}\ncategories: [{ id: help, aliases: [5] }]`,
  'content/posts/7/question.md': `---
author: Sample_Asker
tags: [green]
linkTitles: { "https://a.example/": A page }
linkTargets: { "upload://abc.png": "https://cdn.example/1.png" }
---
![](upload://abc.png) [img]https://a.example/2.png[/img]`,
  'content/posts/7/answer-3.md': 'An answer.',
});

let community;
let render: (body: string) => Promise<{ html: string; problems: unknown[] }>;
beforeAll(async () => {
  ({ community } = await new Loader(site).load());
  const renderer = await createRenderer({
    community,
    routes: new Routes(),
    attachments: new Attachments(site),
  });
  render = (body) => renderer.document({ ...community.posts.get('7'), body });
});

test.each([
  ['one\ntwo', 'one<br>\ntwo'],
  [
    '[quote="A Name, post:3, topic:7, username:a"]\nWhy?\n[/quote]',
    '<cite><a href="/posts/7/#answer-7-3">A Name</a>:</cite></p>\n<p>Why?</p>',
  ],
  ['[quote=a, post:2, topic:9]Why?[/quote]', `href="${origin}/t/9/2"`],
  ['[quote]\n[quote]\na\n[/quote]\nb\n[/quote]', '</blockquote>\n<p>b</p>\n</blockquote>'],
  ['[quote]\nnever closed', '<p>[quote]<br>\nnever closed</p>'],
  ['[details="More <b>"]\n- a\n[/details]', '<summary>More &lt;b></summary>\n<ul>\n<li>a</li>'],
  ['[details=‘A b’ open]\na\n[/details]', '<details open>\n<summary>A b</summary>'],
  ['[spoiler]\nHush\n[/spoiler]', '<details class="spoiler">'],
  ['It is [spoiler]*he*[/spoiler].', '<span class="spoiler" tabindex="0"><em>he</em></span>'],
  ['[code]\n*a* @b :tea:\n[/code]', '*a* @b :tea:'],
  [
    '[B]a [i]b[/i][/b] x[i] [code]*y*[/code]',
    '<strong>a <em>b</em></strong> x[i] <code>*y*</code>',
  ],
  ['\\[b]a\\[/b]', '[b]a[/b]'],
  ['[url=/forum/t/7]here[/url]', '<a href="/posts/7/">here</a>'],
  [
    '@sample_asker, @nobody, a@b',
    '<a href="/users/Sample_Asker/">@sample_asker</a>, <span>@nobody</span>, a@b',
  ],
  [
    '#help #green::tag #include',
    '<a href="/categories/help/">#help</a> <a href="/tags/green/">#green::tag</a> <span>#include</span>',
  ],
  [':slight_smile: :+1:t3: :-) :own: a::b::c', '🙂 👍🏼 🙂 :own: a::b::c'],
  [
    '![A cup|690x98, 50%](upload://abc.png)',
    'src="https://cdn.example/1.png" alt="A cup" width="345" height="49"',
  ],
  [
    '[notes.zip|attachment](upload://x.zip) (1 KB)',
    `${origin}/uploads/short-url/x.zip" rel="nofollow ugc noopener">notes.zip</a> (1 KB)`,
  ],
  ['![film|video](upload://x.mp4)', '<video'],
  ['[poll type=regular]\n* Tea\n* Coffee\n[/poll]', '<ul>\n<li>Tea</li>\n<li>Coffee</li>\n</ul>'],
  ['[date=2020-01-02 time=10:00:00 timezone="Europe/Oslo"]', '2020-01-02 10:00 (Europe/Oslo)'],
  ['$a_1 * b_2$', '>a_1 * b_2</annotation>'],
  ['$$\na \\\\\n\n- b\n$$', 'formula is-displayed'],
  ['So\n\\[ a_1 * b_2 \\]', 'formula is-displayed'],
  ['\\[quote\\]\n\\[1\\] or \\[2\\]', '[quote]<br>\n[1] or [2]'],
  ['$5 or $6', '<p>$5 or $6</p>'],
  ['https://a.example/', '>A page</a>'],
  ['See main.py', '<p>See main.py</p>'],
  [`${origin}/t/old-slug/7/3?u=a`, 'href="/posts/7/#answer-7-3"'],
  [
    `[a](${origin}/c/parent/old/5/l/top) [b](/forum/tag/green)`,
    '<a href="/categories/help/">a</a> <a href="/tags/green/">b</a>',
  ],
  ['[a](https://tea.example/t/7)', 'href="https://tea.example/t/7"'],
  ['| a |\n|--:|\n| b |', '<td align="right">b</td>'],
  ['A[^1] B^[Short]\n\n[^1]: Long', 'Short'],
  ['A[^1]\n\n[^1]: One\n\n    Two\n\nAfter', '<p>One</p>\n<p>Two'],
  ['[] Open', '☐ Open'],
  ['- [x] Done', '☑ Done'],
])('%j', async (body, html) => {
  expect(await render(body)).toMatchObject({ html: expect.stringContaining(html), problems: [] });
});

test.each([
  '[url=javascript:alert(1)]a[/url] [img]javascript:alert(1)[/img] [a](javascript:alert(1))',
  '[quote="<script>alert(1)</script>, topic:javascript:1"]\n<img src=x onerror=alert(1)>\n[/quote]',
])('no script comes of %j', async (body) => {
  expect((await render(body)).html).not.toMatch(/="javascript|<script|onerror/);
});

test('quotes nested past the limit are an error, and the text is kept', async () => {
  const { html, problems } = await render(`${'> '.repeat(150)}kept`);
  expect([html, problems]).toEqual([
    expect.stringContaining('kept'),
    [expect.objectContaining({ severity: 'error' })],
  ]);
});

test('fetch-images finds uploads', async () => {
  expect(remoteImages(await readSite(site)).map(({ url }) => url)).toEqual([
    'https://cdn.example/1.png',
    'https://a.example/2.png',
  ]);
});
