import { expect, test } from 'vitest';
import { markdown } from '../loader/load.ts';
import { htmlOf, hugo, openNotes, pixel, vault } from './notes.ts';

const others = {
  'git/My Note.md': markdown(
    'id: n\naliases: [Nick]\nredirect_from: /old/place/',
    'Text.\n\n## Part 1.2\n\n## Other {#own}',
  ),
  'git/index.md': 'About git.',
  'go/maps.md': '# Maps in Go\n\nText.',
  '_posts/2024-03-02-hi.md': 'Text.',
};

test.each([
  ['[x](git/My%20Note.md)', '/posts/n/'],
  ['[x](<./git/my note>)', '/posts/n/'],
  ['[x](/go/maps.html)', '/posts/go--maps/'],
  ['[x](@/go/maps.md#maps-in-go)', '/posts/go--maps/'],
  ['[x](../go/maps/)', '/posts/go--maps/'],
  ['[x](git/)', '/posts/git/'],
  ['[x](go)', '/tags/go/'],
  ['[x](go/_index.md)', '/tags/go/'],
  ['[x](/categories/go/)', '/tags/go/'],
  ['[x](README.md)', '/'],
  ['[x](/old/place/#part-1-2)', '/posts/n/#p-n--part-12'],
  ['[x](/2024/03/02/hi.html)', '/posts/2024-03-02-hi/'],
  ['[[My Note|x]]', '/posts/n/'],
  ['[[git/my-note#Part 1.2|x]]', '/posts/n/#p-n--part-12'],
  ['[[nick#own|x]]', '/posts/n/#p-n--own'],
  ['![[maps|x]]', '/posts/go--maps/'],
  ['| a |\n| - |\n| [[maps\\|x]] |', '/posts/go--maps/'],
  ['[x]({{ site.baseurl }}{% post_url 2024-03-02-hi %})', '/posts/2024-03-02-hi/'],
  ['[x]({{ site.url }}{{ site.baseurl }}/{% post_url 2024-03-02-hi %})', '/posts/2024-03-02-hi/'],
  ['[x][1]\n\n[1]: {% post_url 2024-03-02-hi %}', '/posts/2024-03-02-hi/'],
  ['[x]({% link go/maps.md %})', '/posts/go--maps/'],
  ['[x]({{ "/go/maps" | relative_url }})', '/posts/go--maps/'],
  ['[x]({{< ref "My Note.md#own" >}})', '/posts/n/#p-n--own'],
  ['[x]({{% relref "/go/maps" %}})', '/posts/go--maps/'],
])('%j leads to %s', async (text, url) => {
  expect(await htmlOf(text, others)).toContain(`<a href="${url}">x</a>`);
});

test('a wiki link shows its target, and leads to the nearest of two namesakes', async () => {
  const site = await openNotes({
    ...vault,
    'x/a.md': '[[to_do#^b1]]',
    'x/y/to_do.md': 'Text. ^b1',
    'z/to_do.md': 'Text.',
  });
  expect(await site.html('x/a.md')).toMatch(
    /<a href="\/posts\/x--y--to_do\/#\S+--b1">to_do › \^b1<\/a>/,
  );
});

test.each(['`[[a]]`', '[[ -f x ]]', '[[1]](https://example.org)', '\\[[a]]'])(
  '%j is no wiki link',
  async (text) => {
    expect(await htmlOf(text)).not.toContain('/posts/');
  },
);

test.each([
  ['![[dot.gif]]', { 'files/deep/dot.gif': pixel }, 'width="1"'],
  ['![[dot.gif|A dot|40]]', { 'files/dot.gif': pixel }, 'alt="A dot" width="40"'],
  ['![A dot|40x20](dot.gif)', { ...vault, 'dot.gif': pixel }, 'alt="A dot" width="40" height="20"'],
  ['![40](dot.gif)', { ...vault, 'dot.gif': pixel }, 'alt="" width="40"'],
  ['![[40.gif]]', { ...vault, '40.gif': pixel }, 'alt="40" loading'],
  ['![A dot|40](dot.gif)', { 'dot.gif': pixel }, 'alt="A dot|40" loading'],
  ['![](/img/dot.gif)', { 'img/dot.gif': pixel }, 'width="1"'],
  ['![](/dot.gif)', { 'public/dot.gif': pixel }, 'width="1"'],
  [
    '{{< figure src="dot.gif" caption="A <b> dot" >}}',
    { 'dot.gif': pixel },
    '<figcaption>A &#x3C;b> dot',
  ],
])('%j shows its image', async (text, files, part) => {
  const html = await htmlOf(text, files);
  expect(html).toMatch(/<img src="\/media\/\w+\.gif"/);
  expect(html.replace('&lt;', '&#x3C;').replace('&gt;', '>')).toContain(part);
});

test("an image is found among Hugo's static files", async () => {
  const site = await openNotes({
    ...hugo,
    'content/a.md': '![](/img/dot.gif)',
    'static/img/dot.gif': pixel,
  });
  expect(await site.html('content/a.md')).toContain('src="/media/');
});

test('a link publishes no draft, no source, and nothing ignored or outside the folder', async () => {
  const targets = [
    'draft.md',
    'draft.mdx',
    'ignored.gif',
    '_drafts/a.gif',
    '.env',
    'keys.yaml',
    '../code.js',
    '../../../../etc/passwd',
    '/docs/gone/',
  ];
  const site = await openNotes({
    'content/site.yaml': 'folders: [notes]',
    '.gitignore': 'ignored.gif',
    'code.js': 'x',
    ...Object.fromEntries(
      targets.slice(0, 6).map((path) => [`notes/${path}`, markdown('draft: true')]),
    ),
    'notes/a.md': targets.map((path) => `[x](${path}) ![x](${path}) [[${path}]]`).join('\n\n'),
  });
  expect(await site.html('notes/a.md')).not.toMatch(/href|src/);
  expect([site.media.files(site.site.routes), site.problems.length]).toEqual([
    [],
    targets.length * 3,
  ]);
});

test('one cause gives one warning, with a count and the first places', async () => {
  const files = Object.fromEntries(
    [1, 2, 3, 4, 5, 6].map((n) => [`${n}.md`, `[[gone ${n}]]\n\n{{ x${n} }}`]),
  );
  expect((await openNotes(files)).groupedProblems).toEqual([
    expect.stringMatching(
      /^1\.md:1: warning: The link "gone 1" .*6 places .* 2\.md:1, 3\.md:1, 4\.md:1 …/,
    ),
    expect.stringMatching(/^1\.md:3: warning: The template tag "{{ x1 }}" .*6 places/),
  ]);
  expect((await openNotes(files)).problems).toHaveLength(12);
});

test.each([
  ['#debugging-crab', 'debugging-'],
  ['#debugging-plans-woman-computer-tools', 'debugging-plans--'],
  ['#tada-done', '-done'],
])('%s, which spells out an emoji as Zola does, leads to its heading', async (fragment, name) => {
  const headings = '## Debugging (🦀)\n\n## Debugging Plans (👩‍💻, 🛠️)\n\n## 🎉 Done';
  const html = await htmlOf(`[x](${fragment})\n\n${headings}`);
  const id = /<a href="#([^"]+)">x/.exec(html)[1];
  expect(decodeURIComponent(id).replace(/[^ -~]/g, '')).toBe(`p-a--${name}`);
});
