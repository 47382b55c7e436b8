import { expect, test } from '../support/browser.ts';
import { serve, writeFiles } from '../support/sites.ts';
import { documented } from './documented.ts';
import { liveBlock, openWidget, sampleFiles } from './sample-site.ts';

test('in dev, live code runs, and a widget follows edits to its file', async ({ page }) => {
  const site = writeFiles(sampleFiles);
  const server = await serve(['dev', site]);
  try {
    await page.goto(`${server.url}posts/live/`);
    await liveBlock(page).run();
    await expect(liveBlock(page).lines).toHaveText(['Japanese Heisei 1-01-08 358']);

    const { field, summary } = await openWidget(page, `${server.url}posts/own/`);
    await field('Days to add').fill('3');
    await expect(summary).toHaveText('That makes 2024-03-02.');

    const edited = documented.widgetCode.replace('That makes', 'It comes to');
    writeFiles({ [documented.widgetPath]: edited }, site);
    await expect(summary).toHaveText('It comes to 2024-03-01.');

    writeFiles({ 'widgets/zone.ts': edited }, site);
    await expect(async () => {
      const replaced = await openWidget(page, `${server.url}posts/zone/`);
      await replaced.field('Days to add').fill('3', { timeout: 2000 });
      await expect(replaced.summary).toHaveText('It comes to 2024-03-02.', { timeout: 2000 });
    }).toPass({ timeout: 30_000 });
  } finally {
    server.stop();
  }
});
