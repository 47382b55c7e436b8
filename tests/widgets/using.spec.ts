import { expect, test } from '../support/browser.ts';
import { openWidget, sampleSite } from './sample-site.ts';

const site = sampleSite();

test('leap-year answers as the reader types', async ({ page }) => {
  const { field, row } = await openWidget(page, site.post('leap-year'));
  await field('Year').fill('2543');
  await expect(row('ThaiBuddhist')).toContainText('Leap year');
  await field('Year').clear();
  await page.keyboard.type('200');
  await page.keyboard.press('ArrowLeft');
  await page.keyboard.type('2');
  await expect(field('Year')).toHaveValue('2020');
  await expect(row('ThaiBuddhist')).toContainText('Not a leap year');
});

test('bad input gets a message in place of the result, until it is mended', async ({ page }) => {
  const { field, row, summary } = await openWidget(page, site.post('leap-year'));
  await field('Year').fill('<b>soon');
  await expect(summary).toHaveText('"<b>soon" is not a whole number. Use digits only.');
  await expect(field('Year')).toHaveAttribute('aria-invalid', 'true');
  await expect(field('Year')).toHaveAccessibleDescription(/not a whole number/);
  await expect(row('ISO')).toBeHidden();
  await field('Year').fill('1900');
  await expect(field('Year')).not.toHaveAttribute('aria-invalid');
  await expect(row('ISO')).toContainText('Not a leap year');
});

test('two widgets of one kind keep their own state', async ({ page }) => {
  await (await openWidget(page, site.post('twice'))).field('Year').fill('1900');
  await expect(page.locator('.widget-summary')).toHaveText([/1900/, /2000/]);
});

test('convert keeps the day when the calendar changes, and converts an edit', async ({ page }) => {
  const { field, list, row, summary } = await openWidget(page, site.post('convert'));
  await list('Calendar').selectOption('Japanese');
  await expect(list('Era')).toHaveValue('Reiwa');
  await expect(field('Year')).toHaveValue('1');
  await list('Era').selectOption('Heisei');
  await expect(row('ISO')).toContainText('1989-05-01');
  await expect(row('Minguo')).toContainText('ROC 78-05-01');
  await field('Month').fill('13');
  await expect(summary).toContainText('1 - 12');
  await expect(field('Month')).toHaveAttribute('aria-invalid', 'true');
});

test('convert reads a written date, until a field is edited', async ({ page }) => {
  const { field, row, summary } = await openWidget(page, site.post('convert'));
  const text = field('Or a written date');
  await text.fill('平成三十一年四月三十日');
  await expect(row('Hebrew')).toContainText('AM 5779-08-25');
  await expect(field('Day')).toHaveValue('30');
  await text.fill('H31/5/1');
  await expect(summary).toContainText('from 1989-01-08 to 2019-04-30');
  await expect(text).toHaveAttribute('aria-invalid', 'true');
  await field('Day').fill('2');
  await expect(text).toHaveValue('');
  await expect(row('ISO')).toContainText('2019-04-02');
});

test('month moves by keyboard, across months and eras, and the focus follows', async ({ page }) => {
  const { widget, field, button } = await openWidget(page, site.post('month'));
  await button('Next month').focus();
  await page.keyboard.press('Tab');
  const focused = widget.locator('[aria-selected=true] :focus');
  await expect(focused).toHaveAccessibleName(/Heisei begins/);
  for (const [key, date] of [
    ['ArrowLeft', '1989-01-07'],
    ['ArrowUp', '1988-12-31'],
    ['Home', '1988-12-26'],
    ['End', '1989-01-01'],
    ['PageDown', '1989-02-01'],
    ['Shift+PageUp', '1988-02-01'],
    ['ArrowDown', '1988-02-08'],
  ]) {
    await page.keyboard.press(key);
    await expect(focused).toHaveAttribute('value', date);
    await expect(field('ISO date')).toHaveValue(date);
  }
});

test("month pages by the calendar's own months, and stops where it ends", async ({ page }) => {
  const { widget, field, list, button, summary } = await openWidget(page, site.post('month'));
  await list('Calendar').selectOption('Hijrah-umalqura');
  await field('ISO date').fill('1882-12-12');
  await button('Previous month').click();
  await expect(summary).toHaveText(/Muharram.*1300/);
  await button('Previous month').click();
  await expect(summary).toContainText('1300 - 1600');
  await widget.locator('[value="1882-11-20"]').click();
  await expect(summary).toHaveText(/Muharram.*1300/);
  await expect(widget).toContainText('AH 1300-01-09');
});

test('eras is explored by pointer and by keyboard', async ({ page }) => {
  const { button, list, row, summary } = await openWidget(page, site.post('eras'));
  await button('Showa').click();
  await expect(row('Last day')).toContainText('7 days');
  await page.keyboard.press('ArrowRight');
  await expect(button('Heisei')).toBeFocused();
  await expect(summary).toContainText('from 1989-01-08 to 2019-04-30');
  await list('Calendar').selectOption('Minguo');
  await expect(summary).toHaveText('ROC, era 1, runs from 1912-01-01 on.');
});

test('resolve answers in three styles as the reader types', async ({ page }) => {
  const { widget, field } = await openWidget(page, site.post('resolve'));
  await field('Year').fill('2024');
  await expect(widget.locator('dd b')).toHaveText(['Error', '2024-02-29', '2024-03-02']);
  await field('Day').clear();
  await expect(widget.locator('dd b')).toHaveText(['No date', 'No date', 'No date']);
});

test('zone steps from a gap to an overlap, and takes another zone and time', async ({ page }) => {
  const { widget, button, list, row, summary } = await openWidget(page, site.post('zone'));
  await button('Next clock change').click();
  await expect(summary).toContainText('An overlap: 2024-11-03 01:30');
  await expect(row('Later')).toContainText('01:30-05:00');
  await list('Time zone').selectOption('Europe/Berlin');
  await widget.getByLabel('Local time').fill('2024-03-31T02:15');
  await expect(summary).toHaveText('A gap: 2024-03-31 02:15 never happens in Europe/Berlin.');
  await list('Time zone').selectOption('UTC');
  await button('Previous clock change').click();
  await expect(summary).toHaveText('No such clock change is known in UTC.');
});

test("the manual's example of a site's own widget is built, and comes alive", async ({ page }) => {
  const { field, summary } = await openWidget(page, site.post('own'));
  await expect(summary).toHaveText('That makes 2024-03-01.');
  await field('Days to add').fill('367');
  await expect(summary).toHaveText('That makes 2025-03-01.');
  await field('Date').fill('never');
  await expect(field('Date')).toHaveAttribute('aria-invalid', 'true');
});
