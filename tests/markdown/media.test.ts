import { describe, expect, test } from 'vitest';
import { Media } from '../../src/build/rendering/media.ts';
import { Attachments } from '../../src/loader/attachments/attachments.ts';
import { FetchedImages, fetchedStem } from '../../src/loader/fetched-images.ts';
import { writeFiles } from '../support/sites.ts';
import { post, render, rendererFor } from './community.ts';

const gif = Buffer.from([...Buffer.from('GIF89a'), 200, 0, 50, 0, 0, 0, 0]);
const site = writeFiles({
  'content/posts/it/wide.gif': gif,
  'content/posts/it/clip.mp4': '\0film',
  'content/posts/it/clip.MOV': '\0other film',
  'content/posts/it/tune.flac': '\0sound',
  [`${fetchedStem('https://i.sstatic.net/kept.png')}.gif`]: gif,
});

describe('an old address', () => {
  test.each([
    ['http://i.stack.imgur.com/a1B.png', 'https://i.sstatic.net/a1B.png'],
    ['https://I.STACK.imgur.com/a.jpg?s=32&g=1', 'https://i.sstatic.net/a.jpg?s=32&g=1'],
    ['//i.stack.imgur.com/a.png', 'https://i.sstatic.net/a.png'],
    ['http://i.imgur.com/a.png', 'https://i.imgur.com/a.png'],
    ['http://i.stack.imgur.com.example.org/a.png', 'http://i.stack.imgur.com.example.org/a.png'],
    ['http://example.org/i.stack.imgur.com/a.png', 'http://example.org/i.stack.imgur.com/a.png'],
  ])('%s is shown from %s', async (old, current) => {
    const { all } = await render(`![](${old}) <img src="${old}">`);
    expect(all('img', 'src')).toEqual([current, current]);
  });

  test('is mended in the link around an image, and stays as it is in code', async () => {
    const old = 'http://i.stack.imgur.com/a.png';
    const { all } = await render(`[![a][1]][1] \`${old}\`\n\n[1]: ${old}`);
    expect(all('a', 'href')).toEqual(['https://i.sstatic.net/a.png']);
    expect(all('code')).toEqual([old]);
  });
});

test('the copy of a remote image takes its place, also in links and comments', async () => {
  const attachments = new Media(new Attachments(site), new FetchedImages(site));
  const old = 'http://i.stack.imgur.com/kept.png';
  const body = `[![a](${old}#x)](${old}) ![b](https://example.org/lost.png)`;
  const { all } = await render(body, { attachments });
  const [copy, lost] = all('img', 'src');
  expect(copy).toMatch(/^\/media\/\w+\.gif$/);
  expect(lost).toBe('https://example.org/lost.png');
  expect(all('img', 'width')).toEqual(['200', null]);
  expect(all('a', 'href')).toEqual([copy]);
  const renderer = await rendererFor({ attachments });
  expect(renderer.comment(`[see](${old})`, post('it')).html).toBe(`<a href="${copy}">see</a>`);
});

test.each([
  ['width="100px"', '100', '25', null],
  ['height=" 10.4PX"', '40', '10', null],
  ['width="25%" height="9"', '200', '50', 'width:25%'],
  ['width="100" height="50%"', '100', '25', null],
  ['width="25%;position:fixed"', '200', '50', null],
])('an image with %s is %s by %s', async (size, ...expected) => {
  const { all } = await render(`<img src="wide.gif" ${size}>`, { site });
  expect(['width', 'height', 'style'].flatMap((name) => all('img', name))).toEqual(expected);
});

describe('a player', () => {
  test.each([
    ['![A clip](clip.mp4)', 'video[aria-label="A clip"][src$=".mp4"]'],
    ['![](clip.MOV)', 'video[src$=".mov"]'],
    ['![](tune.flac)', 'audio[src$=".flac"]'],
    [
      '<video src="clip.mp4" poster="wide.gif" width="90px"></video>',
      '[poster^="/media/"][width="90"]',
    ],
    ['<audio><source src="tune.flac">No sound here.</audio>', 'audio:has(source[src^="/media/"])'],
    ['![](https://example.org/a.webm?t=1)', 'video[preload=none]'],
  ])('is made of %s', async (body, selector) => {
    const { all, problems, text } = await render(body, { site });
    expect(all(`${selector}[controls]`)).toEqual(['']);
    expect([problems, text]).toEqual([[], '']);
  });

  test('runs nothing, and does not start by itself', async () => {
    const body =
      '<video src="clip.mp4" autoplay onplay="x()" poster="javascript:x()"><source src="javascript:x()"></video>';
    const { html } = await render(body, { site });
    expect(html).toMatch(
      /^<p><video src="\/media\/\w+\.mp4" controls preload="metadata"><\/video>/,
    );
  });

  test.each(['<video src="clip.mp4" />', '<video src="clip.mp4">', 'the <video> tag'])(
    'left open, as in %s, hides nothing after it',
    async (tag) => {
      const body = `${tag} one\n\ntwo\n\n<audio src="tune.flac"></audio>`;
      expect((await render(body, { site })).text).toMatch(/one\n\ntwo$/);
    },
  );

  test('whose file is missing warns, and shows what its author put in its place', async () => {
    const { all, shown, problems } = await render('<video><source src="no.mp4">A film</video>', {
      site,
    });
    expect([all('video, source'), shown]).toEqual([[], 'A film']);
    expect(problems[0].message).toContain('"no.mp4" does not exist');
  });
});
