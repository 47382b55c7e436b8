import { mkdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '../support/browser.ts';
import { deadLinks } from '../support/dead-links.ts';
import { filesOf, textOf } from '../support/output.ts';
import { serve, type Server, temporaryFolder, writeFiles } from '../support/sites.ts';
import { codeBlocks, packInto, shell, shellServer } from './shell.ts';

test.describe.configure({ mode: 'serial', timeout: 900_000 });

let folder: string;
let server: Server | undefined;
test.afterEach(() => {
  server?.stop();
  server = undefined;
});

test('the getting-started page leads to a question, an answer, a diff, a widget and a search hit', async ({
  page,
}) => {
  const parent = join(temporaryFolder(), 'with space');
  folder = join(parent, 'site');
  mkdirSync(folder, { recursive: true });
  packInto(parent);
  const steps = codeBlocks('docs/getting-started.md', 'sh');
  expect(shell(steps.slice(0, -1).join(''), folder)).toContain(
    '#answer-was-1900-a-leap-year-sample-answerer',
  );
  server = await shellServer(steps[steps.length - 1], folder);

  await page.goto(server.url);
  await page.locator('[name="search"]').fill('century');
  await page.keyboard.press('Enter');
  await page.waitForURL('**/posts/search/**');
  await page.locator('[data-result] a').first().click();
  await expect(page.locator('h1')).toHaveText('Was 1900 a leap year?');
  const answer = page.locator('.answers article');
  await answer.locator('input').fill('2000');
  await expect(answer.locator('[data-post-body]')).toContainText('2000');
  await answer.getByRole('link', { name: 'History' }).click();
  await expect(page.locator('[data-revision="2"] [data-diff="body"]')).toContainText(
    'Try other years',
  );
});

test('the package holds compiled JavaScript, types and schemas, and no source, tests or demo', () => {
  const files = filesOf(join(folder, 'node_modules/responsa')).filter(
    (path) => !path.startsWith('node_modules/'),
  );
  expect([...new Set(files.map((path) => path.split('/')[0]))]).toEqual([
    'LICENSE',
    'README.md',
    'bin',
    'lib',
    'package.json',
    'schemas',
  ]);
  expect(files).toEqual(
    expect.arrayContaining([
      'lib/index.d.ts',
      'lib/calendar/index.d.ts',
      'schemas/site.schema.json',
      'schemas/post.schema.json',
    ]),
  );
  expect(files.filter((path) => /(?<!\.d)\.ts$/.test(path))).toEqual([]);
  const program =
    "import { Chronology } from 'responsa/calendar'; console.log(String(Chronology.of('Japanese').dateEpochDay(6947)))";
  expect(shell(`node --input-type=module -e "${program}"`, folder)).toBe(
    'Japanese Heisei 1-01-08\n',
  );
});

test('dev serves the installed package', async ({ page }) => {
  server = await shellServer('npx --no responsa dev --port 0', folder);
  await page.goto(`${server.url}posts/search/?search=century`);
  await expect(page.locator('[data-result]')).toHaveCount(1, { timeout: 60_000 });
});

test("the manual's Astro project gets the site below a prefix, and keeps its own page as it was", async ({
  page,
}) => {
  const [config] = codeBlocks('docs/customising.md', 'js');
  const plugins = `
    widgets: { 'add-days': './src/add-days.ts' },
    remarkPlugins: [() => (tree) => void tree.children.push({ type: 'paragraph', children: [{ type: 'text', value: 'From remark.' }] })],
    rehypePlugins: [() => (tree) => void tree.children.push({ type: 'text', value: 'From rehype.' })],`;
  writeFiles(
    {
      'astro.config.mjs': config
        .replace("prefix: '/qa/',", `$&${plugins}`)
        .replace('integrations:', "outDir: 'project', $&"),
      'src/add-days.ts': codeBlocks('docs/widgets.md', 'ts')[0],
      'content/posts/days.md': codeBlocks('docs/widgets.md', 'md')[1],
      'src/Footer.astro': codeBlocks('docs/customising.md', 'astro')[0],
      'src/pages/index.astro': '<h1>Home</h1><style is:global>h1 { color: rgb(1, 2, 3) }</style>',
    },
    folder,
  );
  const astro = join(folder, 'node_modules/astro');
  const { bin } = JSON.parse(readFileSync(join(astro, 'package.json'), 'utf8'));
  shell(`"${process.execPath}" "${join(astro, bin.astro)}" build`, folder);
  const out = join(folder, 'project');
  expect(textOf(out, '/')).not.toMatch(/<link|<script|--color-/);
  expect(deadLinks(out).faults).toEqual([]);

  server = await serve(['preview', '--out', out]);
  await page.goto(`${server.url}qa/posts/search/?search=century`);
  await page.locator('[data-result] a').first().click();
  await expect(page).toHaveURL(/\/qa\/posts\/was-1900-a-leap-year\/#answer-/);
  await expect(page.locator('[data-post-body]').first()).toContainText(
    /From remark\.\s*From rehype\./,
  );
  await expect(page.getByText('Run by the platform team.')).toBeVisible();
  await expect(page.locator('.site-footer')).toBeVisible();
  await expect(page.locator('h1')).not.toHaveCSS('color', 'rgb(1, 2, 3)');

  await page.goto(`${server.url}qa/posts/days/`);
  await page.getByLabel('Days to add').fill('3');
  await expect(page.locator('[data-post-body]')).toContainText('2024-03-02');
});
