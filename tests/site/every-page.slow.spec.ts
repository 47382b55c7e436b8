import { gzipSync } from 'node:zlib';
import AxeBuilder from '@axe-core/playwright';
import { expect, test } from '../support/browser.ts';
import { communities } from '../support/communities.ts';
import { filesOf, textOf } from '../support/output.ts';
import { serve, type Server } from '../support/sites.ts';

const kinds = [
  /^index/,
  /^posts\/(?!search)[^/]+\/index/,
  /^posts\/.+\/history\//,
  /^edits\//,
  /^posts\/search\//,
  /^tags\/index/,
  /^tags\/[^/]+\/index/,
  /^users\/index/,
  /^users\/[^/]+\/index/,
  /^help\/index/,
  /^help\/[^/]+\/index/,
  /^new\//,
  /^404/,
];

/** The largest page of a kind, which has the most that can go wrong. */
function largest(out: string, kind: RegExp, without = /$^/) {
  const [found] = filesOf(out)
    .filter((path) => path.endsWith('.html') && kind.test(path))
    .map((path) => ({ path, html: textOf(out, path) }))
    .filter(({ html }) => !without.test(html))
    .sort((a, b) => b.html.length - a.html.length);
  return encodeURI(found.path.replace(/index\.html$/, ''));
}

for (const { name, missing, built } of communities) {
  test.describe(name, () => {
    test.skip(missing, 'RESPONSA_DUMPS does not hold this dump');
    let out: string;
    let server: Server;
    let paths: string[];
    test.beforeAll(async () => {
      out = built();
      paths = kinds.map((kind) => largest(out, kind));
      server = await serve(['preview', '--out', out]);
    });
    test.afterAll(() => server?.stop());

    for (const colorScheme of ['light', 'dark'] as const) {
      test(`axe finds no violation in our markup on any kind of page, in ${colorScheme}`, async ({
        page,
      }) => {
        await page.emulateMedia({ colorScheme });
        for (const path of paths) {
          await page.goto(server.url + path);
          await page
            .locator('.comments details, .reaction, .outline')
            .evaluateAll((all) => all.forEach((details) => details.setAttribute('open', '')));
          // What authors wrote is theirs, and the demo's is ours.
          const axe = new AxeBuilder({ page });
          const { violations } = await (
            name === 'demo' ? axe : axe.exclude('[data-post-body]')
          ).analyze();
          expect
            .soft(
              violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`),
              path,
            )
            .toEqual([]);
        }
      });
    }

    test('no kind of page scrolls sideways at 360 px, or logs an error', async ({ page }) => {
      const errors: string[] = [];
      page.on('pageerror', (error) => errors.push(error.message));
      page.on(
        'console',
        (message) => /Content.Security/.test(message.text()) && errors.push(message.text()),
      );
      await page.setViewportSize({ width: 360, height: 700 });
      for (const path of paths) {
        await page.goto(server.url + path);
        await page
          .locator('details')
          .evaluateAll((all) => all.forEach((details) => details.setAttribute('open', '')));
        expect
          .soft(await page.evaluate(() => document.documentElement.scrollWidth), path)
          .toBe(360);
      }
      expect(errors).toEqual([]);
    });

    test('a thread loads at most 10 kB of script and 12 kB of style, and only images from elsewhere', async ({
      page,
    }) => {
      const gzipped = { script: 0, stylesheet: 0 };
      const foreign: string[] = [];
      page.on('request', (request) => {
        const [type, url] = [request.resourceType(), request.url()];
        if (!url.startsWith(server.url)) foreign.push(type);
        else if (type === 'script' || type === 'stylesheet') {
          gzipped[type] += gzipSync(textOf(out, url.slice(server.url.length))).length;
        }
      });
      await page.goto(server.url + largest(out, kinds[1], /<responsa-|<math/), {
        waitUntil: 'networkidle',
      });
      expect(gzipped.script).toBeGreaterThan(0);
      expect(gzipped.script).toBeLessThanOrEqual(10_000);
      expect(gzipped.stylesheet).toBeGreaterThan(0);
      expect(gzipped.stylesheet).toBeLessThanOrEqual(12_000);
      expect(foreign.filter((type) => type !== 'image')).toEqual([]);
    });
  });
}
