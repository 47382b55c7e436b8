import { parseHTML } from 'linkedom';
import { expect, test } from 'vitest';
import { docusaurus, htmlOf, hugo, jekyll, openNotes, vault } from './notes.ts';

function textsIn(html: string, selector: string) {
  const { document } = parseHTML(`<html><body>${html}</body></html>`);
  return Array.from(document.querySelectorAll(selector), (node) =>
    node.textContent.replace(/\s+/g, ' ').trim(),
  );
}

test.each([
  ['> [!info] A *title*\n> Text.', '.notice', ['A title Text.']],
  ['> [!bug]\n> Text.', '.notice.is-danger', ['Bug Text.']],
  ['> [!note]\n> Text.', '.notice[aria-label=Note]', ['Text.']],
  ['> [!faq]- Why?\n> Text.', '.notice details:not([open]) summary', ['Why?']],
  ['!!! warning "Mind"\n\n    One.\n\n    Two.\nAfter.', '.notice.is-warning', ['Mind One. Two.']],
  ['!!! note\n    One.\n\n!!! tip\n\tTwo.', '.notice', ['One.', 'Two.']],
  [
    '???+ example\n    ```js\n    a == b == c\n    ```',
    '.notice details[open] pre',
    ['a == b == c'],
  ],
  ['- Item\n\n    !!! note\n        Text.', 'li .notice', ['Text.']],
  ['=== "Linux"\n\n    Text.', '.notice', ['Linux Text.']],
  [':::tip[A title]\n\nText.\n\n:::\nAfter.', '.notice.is-success', ['A title Text.']],
  ['::::note\nOut.\n:::danger Old title\nIn.\n:::\n::::', '.notice .notice', ['Old title In.']],
  ['```\n!!! note\n    Text.\n:::note\nText.\n:::\n```', '.notice', []],
  ['[A](https://example.org){ .button } {b}', 'p', ['A {b}']],
  ['A ==marked *word*== and ==`a == b`==.', 'mark', ['marked word', 'a == b']],
  ['If a == b or c == d, `==x==`, x==1 and y==2.', 'mark', []],
  ['{% highlight ruby linenos %}\nputs "{{ a }}"\n{% endhighlight %}', 'pre', ['puts "{{ a }}"']],
  [
    '{{< highlight go "linenos=table" >}}\na := [][]int{{1}}\n{{< /highlight >}}',
    'pre',
    ['a := [][]int{{1}}'],
  ],
  ['{% raw %}Write {{ a | b }} *so*.{% endraw %}', 'p', ['Write {{ a | b }} so.']],
  ['{% raw %}\n```\n{% if a %}\n```\n{% endraw %}', 'pre', ['{% if a %}']],
  ['`{{ a }}`\n\n    {% raw %}b{% endraw %}', 'code', ['{{ a }}', '{% raw %}b{% endraw %}']],
])('in %j, %s holds %j', async (text, selector, texts) => {
  expect(textsIn(await htmlOf(text), selector)).toEqual(texts);
});

test('other template tags show as typed, and none is run', async () => {
  const tags = ['{{<youtube a_b_c>}}', '{% include *x*.html y="<b>" %}', '{{ 6 | times: 7 }}'];
  const site = await openNotes({ 'a.md': tags.join('\n\n') });
  expect(textsIn(await site.html(), 'p')).toEqual(tags);
  expect(site.problems.map((problem) => problem.split(':')[1])).toEqual(['1', '3', '5']);
});

test('what keeps braces from Jekyll or Hugo goes, also within code', async () => {
  expect(textsIn(await htmlOf('`{% raw %}{{ a }}{% endraw %}`', jekyll), 'code')).toEqual([
    '{{ a }}',
  ]);
  const site = await openNotes({ ...hugo, 'content/a.md': '`{{</* a */>}}` and {{</* b */>}}' });
  expect([textsIn(await site.html('content/a.md'), 'p'), site.problems]).toEqual([
    ['{{< a >}} and {{< b >}}'],
    [],
  ]);
});

test('formulas keep their braces, brackets and equals signs', async () => {
  const html = await htmlOf('$x^{{2}} ==y== [[1]]$', {
    'content/site.yaml': 'math: true\nfolders: [.]',
  });
  expect(textsIn(html, 'annotation')).toEqual(['x^{{2}} ==y== [[1]]']);
});

test("a vault keeps its line ends, and MDX's imports do not show", async () => {
  expect(await htmlOf('One\ntwo', vault)).toContain('One<br>');
  const site = await openNotes({
    ...docusaurus,
    'docs/a.mdx': "Text.\n\nimport Tabs from '@theme/Tabs';",
  });
  expect(await site.html('docs/a.mdx')).toBe('<p>Text.</p>');
});
