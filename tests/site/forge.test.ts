import { expect, test } from 'vitest';
import { askUrls } from '../../src/site/ask/ask-urls.ts';
import { editFileUrl, newFileUrl, newIssueUrl } from '../../src/site/data/forge/addresses.ts';
import { attributes, pageOf, texts } from '../support/output.ts';
import { build } from '../support/sites.ts';
import { sampleSite } from './sample-site.ts';

const url = 'https://forge.example.org/team/qa';

test.each([
  [
    'github',
    'edit',
    'new/docs/v2/site/posts?filename=a.md&value=x',
    'issues/new?title=A+%26+B&body=%23',
  ],
  [
    'gitlab',
    '-/edit',
    '-/new/docs/v2/site/posts?file_name=a.md&content=x',
    '-/issues/new?issue%5Btitle%5D=A+%26+B&issue%5Bdescription%5D=%23',
  ],
  [
    'forgejo',
    '_edit',
    '_new/docs/v2/site/posts/a.md?filename=..%2Fa.md&value=x',
    'issues/new?title=A+%26+B&body=%23',
  ],
] as const)(
  '%s links name the branch, folder and file, and keep text as text',
  (forge, edit, create, issue) => {
    const repository = { url, forge, branch: 'docs/v2', folder: 'site', contentName: 'content' };
    expect(editFileUrl(repository, 'posts/c# é?.md')).toBe(
      `${url}/${edit}/docs/v2/site/posts/c%23%20%C3%A9%3F.md`,
    );
    expect(newFileUrl(repository, { folder: 'posts', name: 'a.md', text: 'x' })).toBe(
      `${url}/${create}`,
    );
    expect(newIssueUrl(repository, 'A & B', '#')).toBe(`${url}/${issue}`);
  },
);

test.each([
  ['github', ['/new/main/content/posts']],
  ['gitlab', ['/-/issues/new', '/-/new/main/content/posts']],
  ['forgejo', ['/issues/new', '/_new/main/content/posts/why/question.md']],
] as const)('on %s, the first way to ask is one that needs no right to push', (forge, paths) => {
  const repository = { url, forge, branch: 'main', folder: '', contentName: 'content' };
  const links = askUrls({ repository, category: 'qa' }, 'Why?', 'why');
  expect(links.map((link) => link.split('?')[0])).toEqual(paths.map((path) => url + path));
});

test('on GitLab, a reader who cannot push answers and suggests an edit in an issue', () => {
  const out = build(
    sampleSite({
      'content/site.yaml': `repository: { url: ${url}, forge: gitlab }`,
      'content/posts/beans.md': 'Text.',
      'content/posts/kettle/answer-best.md': 'Text.',
    }),
  );
  const thread = pageOf(out, 'posts/kettle/');
  expect(texts(thread, '.forge-buttons a')).toEqual(['Write an answer', 'Add as a file']);
  expect(attributes(thread, '.button.primary', 'href')[0]).toContain('/-/issues/new?');
  const links = '#answer-kettle-old [href*="forge.example.org"]';
  expect(texts(thread, links)).toEqual(['Suggest an edit', 'Edit', 'Comment', 'Flag']);
  const { searchParams } = new URL(attributes(thread, links, 'href')[0]);
  expect(searchParams.get('issue[description]')).toContain('content/posts/kettle/answer-old.md');
  expect(texts(pageOf(out, 'help/rules/'), 'main [href*="/-/issues/"]')).toEqual([
    'Suggest an edit',
  ]);
});
