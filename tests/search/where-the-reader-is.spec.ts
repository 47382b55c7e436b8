import AxeBuilder from '@axe-core/playwright';
import { post } from '../site/sample-site.ts';
import { expect, test } from '../support/browser.ts';
import { buildAndServe, type Server, writeFiles } from '../support/sites.ts';

let server: Server;
test.beforeAll(async () => {
  const question = (title: string, body?: string) => post({ type: 'question', title }, body);
  const teas = ['green', 'black', 'white', 'mint', 'herbal', 'iced'].map((kind) => [
    `content/posts/${kind}.md`,
    question(`How long does ${kind} tea steep?`),
  ]);
  const site = writeFiles({
    'content/site.yaml': 'repository: https://github.com/sample/qa',
    'content/posts/kettle/question.md': question('Why does my <b>kettle</b> whistle?'),
    'content/posts/kettle/answer-a.md': 'Steam rushes through the spout.',
    ...Object.fromEntries(teas),
  });
  server = await buildAndServe(site, ['--base', '/qa/']);
});
test.afterAll(() => server?.stop());

const box = (page) => page.getByRole('combobox', { name: 'Search' });
const kettle = /Why does my <b>kettle<\/b> whistle\? 1 answer$/;
const violationsIn = async (page, selector: string) =>
  (await new AxeBuilder({ page }).include(selector).analyze()).violations;

test("the header's box offers the best five threads while the reader types", async ({ page }) => {
  const options = page.getByRole('option');
  await page.goto(server.url);
  await expect(box(page)).toHaveAttribute('aria-expanded', 'false');
  await box(page).pressSequentially('tea ste');
  await expect(options).toHaveCount(5);
  await expect(box(page)).toHaveAttribute('aria-expanded', 'true');
  expect(await violationsIn(page, '.search-box')).toEqual([]);

  await page.keyboard.press('Escape');
  await expect(options).toHaveCount(0);
  await expect(box(page)).toHaveValue('tea ste');

  await box(page).fill('kettle spou');
  await expect(options).toHaveText([kettle]);
  await page.keyboard.press('ArrowDown');
  await expect(page.getByRole('option', { selected: true })).toHaveText(kettle);
  await page.keyboard.press('Enter');
  await expect(page).toHaveURL(`${server.url}posts/kettle/`);
});

test('a click opens a thread, and Enter with none chosen searches', async ({ page }) => {
  await page.goto(server.url);
  await box(page).fill('kettle');
  await page.getByRole('option').click();
  await expect(page).toHaveURL(`${server.url}posts/kettle/`);
  await box(page).fill('kettle');
  await expect(page.getByRole('option')).toBeVisible();
  await page.keyboard.press('Enter');
  await expect(page).toHaveURL(`${server.url}posts/search/?search=kettle`);
});

test('the 404 page offers threads for the words of its path', async ({ page }) => {
  await page.goto(`${server.url}questions/77/whistling-kettle.html`);
  await expect(page.locator('main li').first()).toHaveText(kettle);

  await page.goto(`${server.url}posts/77/`, { waitUntil: 'networkidle' });
  await expect(page.getByText('Were you looking for')).toBeHidden();
});

test('Ask shows threads like the title, and then takes that to the forge', async ({ page }) => {
  await page.goto(server.url);
  await page.getByRole('link', { name: 'Ask a question' }).click();
  const dialog = page.getByRole('dialog', { name: 'Ask a question' });
  await expect(dialog.getByRole('textbox')).toBeFocused();
  await page.keyboard.type('"Kettle" whistles: why?');
  await expect(dialog.getByRole('listitem').first()).toHaveText(kettle);
  expect(await violationsIn(page, 'dialog')).toEqual([]);

  const onward = dialog.getByRole('link', { name: 'Continue on github.com' });
  await page.keyboard.press('Enter');
  await expect(onward).toBeFocused();
  const { searchParams } = new URL(await onward.getAttribute('href'));
  expect(searchParams.get('filename')).toBe('kettle-whistles-why/question.md');
  expect(searchParams.get('value')).toContain('title: "\\"Kettle\\" whistles: why?"\n');

  await dialog.getByRole('button', { name: 'Cancel' }).click();
  await expect(dialog).toBeHidden();
});

test('without the index, Ask still leads to the forge', async ({ page }) => {
  const errors: Error[] = [];
  page.on('pageerror', (error) => errors.push(error));
  await page.route('**/search-data/**', (route) => route.abort());
  await page.goto(server.url);
  await page.getByRole('link', { name: 'Ask a question' }).click();
  const failure = page.waitForEvent('requestfailed');
  await page.getByRole('textbox').fill('Kettle');
  await failure;
  await expect(page.getByRole('link', { name: 'Continue' })).toHaveAttribute('href', /kettle/);
  expect(errors).toEqual([]);
});
