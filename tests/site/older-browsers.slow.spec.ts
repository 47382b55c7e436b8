import { expect, test } from '../support/browser.ts';
import { buildAndServe, type Server } from '../support/sites.ts';
import { sampleSite } from './sample-site.ts';

let server: Server;
test.beforeAll(async () => {
  server = await buildAndServe(
    sampleSite({ 'content/posts/kettle/answer-code.md': '```js\nlet a = "b";\n```' }),
  );
});
test.afterAll(() => server?.stop());

const coloursOf = (page) =>
  page.locator('html, body, body *').evaluateAll((all) =>
    all.map((element) => {
      const { color, backgroundColor, borderTopColor } = getComputedStyle(element);
      return [element.className, color, backgroundColor, borderTopColor].join();
    }),
  );

for (const [colorScheme, chosen] of [
  ['light', ''],
  ['dark', ''],
  ['light', 'dark'],
  ['dark', 'light'],
] as const) {
  test(`without light-dark() or nesting, colours are the same on a ${colorScheme} system with the choice "${chosen}"`, async ({
    page,
  }) => {
    await page.emulateMedia({ colorScheme });
    await page.addInitScript((theme) => localStorage.setItem('responsa:theme', theme), chosen);
    const read = async () => {
      const colours = [];
      for (const path of ['posts/kettle/', 'posts/kettle/history/']) {
        await page.goto(server.url + path);
        colours.push(await coloursOf(page));
      }
      return colours;
    };
    const expected = await read();

    await page.route('**/*.css', async (route) => {
      const css = await (await route.fetch()).text();
      expect(css).not.toContain('&');
      await route.fulfill({
        contentType: 'text/css',
        body: css.replaceAll('light-dark(', 'unknown('),
      });
    });
    expect(await read()).toEqual(expected);
  });
}
