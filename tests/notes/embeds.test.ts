import { parseHTML } from 'linkedom';
import { expect, test } from 'vitest';
import { SiteOpener } from '../../src/build/in-memory/site-opener.ts';
import { markdown } from '../loader/load.ts';
import { attributes, texts } from '../support/output.ts';
import { htmlOf, openNotes, pixel, vault, writeNotes } from './notes.ts';

const tea = [
  'Opening %%secret%% [next](./near.md) ![](dot.gif)',
  '## Green',
  'Cool.[^1] See [[#Black]].',
  '### Sencha',
  'Steamed. ^steam',
  '## Black',
  'Hot.',
  '[^1]: Not cold.',
].join('\n\n');
const notes = { ...vault, 'x/Tea.md': tea, 'x/near.md': 'Near.', 'x/dot.gif': pixel };

const bodyOf = (html: string) => parseHTML(`<main>${html}</main>`).document.querySelector('main');
const shown = async (text: string, more = {}) => bodyOf(await htmlOf(text, { ...notes, ...more }));

test('a note is shown below its link, with links and images from its own folder', async () => {
  const body = await shown('Before\n![[Tea]]\nafter\n\n## Green', { 'near.md': 'Another.' });
  expect(texts(body, 'main > p')).toEqual(['Before', 'after']);
  expect(attributes(body, '.embedded-note a', 'href').slice(0, 2)).toEqual([
    '/posts/x--tea/',
    '/posts/x--near/',
  ]);
  expect(body.querySelector('img').getAttribute('src')).toMatch(/^\/media\//);
  expect(body.textContent).not.toContain('secret');
  const ids = attributes(body, '[id]', 'id');
  expect(new Set(ids).size).toBe(ids.length);
});

test('a section ends at the next heading of its rank, and links to the rest of its note', async () => {
  const body = await shown('- ![[Tea#Green]]');
  expect(texts(body, 'li > .embedded-note > *')).toEqual([
    'Tea › Green',
    'Green',
    'Cool.1 See Black.',
    'Sencha',
    'Steamed.',
  ]);
  expect(attributes(body, 'h2 + p a', 'href')).toEqual([
    '/posts/x--tea/#p-x_2d_-tea--fn-1',
    '/posts/x--tea/#p-x_2d_-tea--black',
  ]);
});

test.each([
  ['![[Tea#^steam]]', ['Tea › ^steam', 'Steamed.']],
  ['![[Tea#Black|Dark]] ![[near]]', ['Dark', 'Hot.', 'near', 'Near.']],
  ['## ![[Tea]]\n\n[[Tea]] `![[Tea]]`', []],
])('%j embeds %j', async (text, paragraphs) => {
  expect(texts(await shown(text), '.embedded-note p')).toEqual(paragraphs);
});

test('notes that embed each other end in a link', async () => {
  const body = await shown('A ![[b]]', { 'b.md': 'B ![[c]]', 'c.md': 'C ![[b]]' });
  expect(texts(body, 'p')).toEqual(['A', 'b', 'B', 'c', 'C b']);
});

test('a draft is not embedded, and too many notes are links, each with a warning', async () => {
  const site = await openNotes({
    ...notes,
    'a.md': `![[draft]]\n\n${'![[near]] '.repeat(201)}`,
    'draft.md': markdown('draft: true', 'Unfinished.'),
  });
  const html = await site.html();
  expect([html.includes('Unfinished'), html.match(/Near\./g).length]).toEqual([false, 200]);
  expect(site.problems).toEqual([
    expect.stringContaining('a.md:1: warning: The link "draft"'),
    expect.stringContaining('a.md:3: warning: This shows as a link'),
  ]);
});

test('an edit of an embedded note shows in those that embed it, however deep', async () => {
  const siteDir = writeNotes({ ...vault, 'a.md': '![[b]]', 'b.md': '![[c]]', 'c.md': 'Old.' });
  const opener = new SiteOpener({ siteDir });
  const html = async () => {
    const { community, renderer } = (await opener.open()).site;
    return (await renderer.document(community.posts.get('a'))).html;
  };
  expect(await html()).toContain('Old.');
  writeNotes({ 'c.md': 'Newer.' }, siteDir);
  expect(await html()).toContain('Newer.');
});
