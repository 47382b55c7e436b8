import AxeBuilder from '@axe-core/playwright';
import { expect, test } from '../support/browser.ts';
import { buildAndServe, type Server, writeFiles } from '../support/sites.ts';

const code = `// A comment, long enough for its block to scroll sideways on a narrow screen.
class Box extends Shape { area() { return "<b>" + 42; } }`;

const body = `# Setup

Press <kbd>Tab</kbd>, run \`box\`[^1], and read [the end](#the-end). Inline: $e^{i\\pi} = -1$.

$$
${'a_1 + '.repeat(30)} b
$$

\`\`\`js
${code}
\`\`\`

\`\`\`html
<p class="a">b</p>
\`\`\`

\`\`\`js title="marked.js" {1}
${code}
\`\`\`

\`\`\`mermaid
graph LR; One-->Two-->Three-->Four-->Five-->Six-->Seven
\`\`\`

<img src="drawing.svg" alt="In pixels" width="100px"> <img src="drawing.svg" alt="A quarter" width="25%">

| ${'A column | '.repeat(12)}
| ${'- | '.repeat(12)}
| ${'cell | '.repeat(12)}

>! The butler did it.

${['NOTE', 'TIP', 'WARNING', 'CAUTION'].map((kind) => `> [!${kind}]\n> Mind [this](/) and \`that\`.`).join('\n\n')}

Run \`${'git push --force -u '.repeat(6)}origin\`.

> A quote with https://example.org/${'long'.repeat(30)}

- [x] Done
- [ ] To do

![A drawing](drawing.svg) [A page](page.html)

#### The end

[^1]: A note.
`;

const script = '<script>localStorage.setItem("ran", "yes")</script>';
// The header of 800 bytes of PCM, at 8,000 a second, and those bytes.
const silence = Buffer.concat([
  Buffer.from('UklGRkQDAABXQVZFZm10IBAAAAABAAEAQB8AAEAfAAABAAgAZGF0YSADAAA=', 'base64'),
  Buffer.alloc(800, 128),
]);
let server: Server;

test.beforeAll(async () => {
  const site = writeFiles({
    'content/site.yaml': 'math: true',
    'content/posts/box/question.md': `---\ntitle: What is a \`Box\`?\n---\n${body}`,
    'content/posts/box/answer-a.md':
      '## Setup\n\nAn answer[^1].\n\n<div><b>\n\n[^1]: Its own note.',
    'content/posts/sound/question.md': '# Sound\n\n![Silence](silence.wav)',
    'content/posts/sound/silence.wav': silence,
    'content/posts/box/page.html': script,
    'content/posts/box/drawing.svg': `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 80 40">${script}<circle cx="20" cy="20" r="18" fill="teal"/></svg>`,
  });
  server = await buildAndServe(site, ['--base', '/qa/']);
});

test.afterAll(() => server.stop());
test.beforeEach(({ page }) => page.goto(`${server.url}posts/box/`));

for (const colorScheme of ['light', 'dark'] as const) {
  test(`bodies pass axe and fit a phone in the ${colorScheme} theme`, async ({ page }) => {
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize({ width: 360, height: 800 });
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
    await page.setViewportSize({ width: 900, height: 800 });
    const { violations } = await new AxeBuilder({ page }).include('[data-post-body]').analyze();
    expect(violations).toEqual([]);
  });
}

test('long inline code wraps, but never within an option', async ({ page }) => {
  const code = page.locator('p > code', { hasText: 'git push' });
  const linesOf = (elements: Element[]) => elements.map((each) => each.getClientRects().length);
  for (let width = 320; width < 480; width += 16) {
    await page.setViewportSize({ width, height: 800 });
    expect((await code.evaluateAll(linesOf))[0]).toBeGreaterThan(1);
    expect(await code.locator('span').evaluateAll(linesOf)).toEqual(Array(12).fill(1));
  }
});

test('a diagram follows the theme, and asks no other host', async ({ page, blocked }) => {
  for (const colorScheme of ['light', 'dark'] as const) {
    await page.emulateMedia({ colorScheme });
    const colour = await page.evaluate(() => getComputedStyle(document.body).color);
    await expect(page.locator('.diagram text').first()).toHaveCSS('fill', colour);
  }
  expect(blocked).toEqual([]);
});

test('an image is as wide as its author said, and keeps its proportions', async ({ page }) => {
  const post = await page.locator('[data-post-body]').first().boundingBox();
  for (const [name, width] of [
    ['In pixels', 100],
    ['A quarter', post.width / 4],
  ] as const) {
    const box = await page.getByRole('img', { name }).boundingBox();
    expect([box.width, box.height]).toEqual([
      expect.closeTo(width, 0),
      expect.closeTo(width / 2, 0),
    ]);
  }
});

test('a sound beside a post plays to its end', async ({ page }) => {
  await page.goto(`${server.url}posts/sound/`);
  await page.getByLabel('Silence').press('Space');
  await expect(page.getByLabel('Silence')).toHaveJSProperty('ended', true);
});

test('the copy button works by keyboard, and says so', async ({ page, context }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await page.locator('pre').first().focus();
  await page.keyboard.press('Tab');
  await page.keyboard.press('Enter');
  await expect(page.locator('.copy-code [role=status]')).toHaveText('Copied');
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(code);
});

test("a heading's address can be had by keyboard", async ({ page }) => {
  const answer = page.locator('[data-post="box-a"] [data-post-body]');
  await expect(answer.getByRole('heading')).toHaveAccessibleName('Setup');
  await answer.locator('sup a').focus();
  await page.keyboard.press('Shift+Tab');
  await expect(answer.getByRole('button', { name: 'Link to this heading' })).toBeFocused();
  await expect(answer.locator('a.heading-anchor')).toHaveCSS('opacity', '1');
  await page.keyboard.press('Enter');
  await expect(page).toHaveURL(/#p-box-a--setup$/);
});

test("a footnote leads to its own post's note", async ({ page }) => {
  await page.locator('[data-post="box-a"] sup a').click();
  await expect(page.locator(':target')).toHaveText('Its own note.');
});

test('files beside a post show, but run no script when opened', async ({ page }) => {
  const image = page.getByRole('img', { name: 'A drawing' });
  await image.scrollIntoViewIfNeeded();
  await expect(image).toHaveJSProperty('naturalWidth', 80);
  const link = page.getByRole('link', { name: 'A page' });
  for (const path of [await image.getAttribute('src'), await link.getAttribute('href')]) {
    expect((await page.goto(new URL(path, server.url).href)).ok()).toBe(true);
    expect(await page.evaluate(() => localStorage.getItem('ran'))).toBeNull();
  }
});

test.describe('without JavaScript', () => {
  test.use({ javaScriptEnabled: false });

  test('a spoiler opens by keyboard, and no copy button shows', async ({ page }) => {
    const secret = page.getByText('The butler did it.');
    await expect(secret).toBeHidden();
    await page.locator('.spoiler summary').press('Enter');
    await expect(secret).toBeVisible();
    await expect(page.locator('.copy-code').first()).toBeHidden();
  });
});
