import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import type { Page } from '@playwright/test';
import { expect, test } from '../support/browser.ts';
import { liveBlock, removeTemporal, sampleSite, watchScripts } from './sample-site.ts';

const site = sampleSite();

async function run(page: Page, source: string) {
  await page.goto(site.post('live'));
  const block = liveBlock(page);
  await block.run(source);
  return block;
}

test('code runs on a click and not before, with the calendar library', async ({ page }) => {
  const scripts = watchScripts(page);
  await page.goto(site.post('live'));
  const block = liveBlock(page);
  await expect(block.button('Run')).toBeVisible();
  await expect(page.locator('iframe')).toHaveCount(0);
  expect((await scripts.text()).length).toBeLessThan(20_000);

  await block.run();
  await expect(block.lines).toHaveText(['Japanese Heisei 1-01-08 358']);
  await expect(block.status).toHaveText('Finished.');
});

test('the reader edits and runs by keyboard, and Reset brings the code back', async ({ page }) => {
  await page.goto(site.post('live'));
  const block = liveBlock(page);
  await block.editor.focus();
  const original = await block.editor.innerHTML();
  await page.keyboard.press('ControlOrMeta+End');
  await page.keyboard.type(' // a comment\nconsole.log("typed")');
  await block.button('Run').focus();
  await page.keyboard.press('Enter');
  await expect(block.lines).toHaveText([/Heisei/, 'typed']);

  await block.button('Reset').click();
  expect(await block.editor.innerHTML()).toBe(original);
  await expect(block.lines).toHaveCount(0);
  await block.editor.press('Tab');
  await expect(block.editor).not.toBeFocused();
});

test('a clone of a block has one toolbar, which works', async ({ page }) => {
  await page.goto(site.post('live'));
  await page
    .locator('responsa-live-code:defined')
    .evaluate((block) => block.replaceWith(block.cloneNode(true)));
  await liveBlock(page).run();
  await expect(liveBlock(page).lines).toHaveText([/Heisei/]);
});

test('output is text, and includes what timers and awaited promises print', async ({ page }) => {
  const block = await run(
    page,
    `console.log('<img src=x>', { a: [1n] });
     setTimeout(() => console.warn('late'), 300);
     console.log(await Promise.resolve(Temporal.PlainDate.from('2024-02-29')));`,
  );
  await expect(block.status).toHaveText('Finished.');
  expect(await block.lines.allTextContents()).toEqual([
    '<img src=x> { a: [ 1n ] }',
    '2024-02-29',
    'late',
  ]);
});

for (const [kind, source, shown] of [
  ['a syntax error', '1;\nconst = 2;', /^Line 2: SyntaxError/],
  ['a thrown error', '1;\n2;\nthrow new TypeError("no");', /^Line 3: TypeError: no$/],
  ['an error in a timer', 'setTimeout(() => { throw 7; });', /^Uncaught 7$/],
  ['a lost rejection', 'Promise.reject(new Error("lost"));', /^Line 1: Error: lost$/],
  ['a foreign import', 'import fs from "node:fs"; fs.x;', /Cannot import "node:fs"/],
] as const) {
  test(`${kind} is shown`, async ({ page }) => {
    const block = await run(page, source);
    await expect(block.lines).toHaveText([shown]);
    await expect(block.status).toHaveText('Ended with an error.');
  });
}

test('an endless loop is stopped, the page stays alive, and code runs again', async ({ page }) => {
  const block = await run(page, 'console.log("before"); for (;;);');
  await expect(block.lines).toHaveText(['before']);
  await expect(block.status).toHaveText('Running…');
  await expect(block.status).toHaveText('Stopped: it ran for more than 5 seconds.');
  await expect(page.locator('iframe')).toHaveCount(0);
  await block.run('console.log("again")');
  await expect(block.lines).toHaveText(['again']);
});

test('Stop ends a run, and hands the focus to Run', async ({ page }) => {
  const block = await run(page, 'console.log("before"); for (;;);');
  await expect(block.lines).toHaveCount(1);
  await block.button('Stop').press('Enter');
  await expect(block.status).toHaveText('Stopped.');
  await expect(block.button('Run')).toBeFocused();
  await expect(page.locator('iframe')).toHaveCount(0);
});

for (const [kind, source, lines] of [
  ['lines', 'for (;;) console.log("x");', 1000],
  ['long lines', 'for (;;) console.log("x ".repeat(1e6));', 1],
  ['bare messages', 'for (;;) postMessage(null);', 0],
] as const) {
  test(`a flood of ${kind} is stopped`, async ({ page }) => {
    const block = await run(page, source);
    await expect(block.status).toHaveText('Stopped: too much output.');
    await expect(block.lines).toHaveCount(lines);
  });
}

test('code has no origin, page or storage', async ({ page }) => {
  const block = await run(
    page,
    `console.log(origin, typeof document, typeof localStorage);
     try { indexedDB.open('x'); } catch (error) { console.log(error.name); }`,
  );
  await expect(block.lines).toHaveText(['null undefined undefined', 'SecurityError']);
});

test('code has no network', async ({ page }) => {
  let connections = 0;
  const server = createServer((_request, response) => {
    response.writeHead(200, { 'Access-Control-Allow-Origin': '*', Connection: 'close' }).end();
  }).on('connection', () => connections++);
  await new Promise<void>((listening) => server.listen(0, '127.0.0.1', listening));
  const address = `127.0.0.1:${(server.address() as AddressInfo).port}`;
  try {
    const block = await run(
      page,
      `const url = 'http://${address}/';
       const opens = (link) => new Promise((yes, no) => { link.onopen = yes; link.onerror = no; });
       const results = await Promise.allSettled([
         () => fetch(url, { mode: 'no-cors' }),
         () => importScripts(url),
         () => { const request = new XMLHttpRequest(); request.open('GET', url, false); request.send(); },
         () => opens(new WebSocket('ws://${address}/')),
         () => opens(new EventSource(url)),
         () => new FontFace('x', 'url(' + url + ')').load(),
       ].map(async (attempt) => attempt()));
       console.log(results.filter(({ status }) => status === 'rejected').length);`,
    );
    await expect(block.lines).toHaveText(['6']);
    expect(connections).toBe(0);
    await page.goto(`http://${address}/`);
    expect(connections).toBeGreaterThan(0);
  } finally {
    server.close().closeAllConnections();
  }
});

test('the sandbox page takes no job while it has the origin of the site', async ({ page }) => {
  await page.goto(site.post('plain'));
  const answers = await page.evaluate(async (url) => {
    const answered: string[] = [];
    const offerJob = async (sandbox: string | null) => {
      const frame = Object.assign(document.createElement('iframe'), { src: url });
      if (sandbox !== null) frame.setAttribute('sandbox', sandbox);
      await new Promise((loaded) => (document.body.appendChild(frame).onload = loaded));
      const { port1, port2 } = new MessageChannel();
      frame.contentWindow?.postMessage({ worker: 'postMessage(origin)' }, '*', [port2]);
      const answer = new Promise((done) => (port1.onmessage = (e) => done(answered.push(e.data))));
      return { answer };
    };
    await offerJob(null);
    await offerJob('allow-scripts allow-same-origin');
    const { answer } = await offerJob('allow-scripts');
    await answer;
    return answered;
  }, site.at('live-code/sandbox.html'));
  expect(answers).toEqual(['null']);
});

test('the sandbox gets the polyfill only where Temporal is not native', async ({ page }) => {
  const source = `import { Chronology } from 'responsa/calendar';
    console.log(String(Temporal.PlainDate).includes('[native code]'));
    console.log(Chronology.of('Hijrah').date('2024-05-01'));`;
  const hijrah = 'Hijrah-umalqura AH 1445-10-22';
  const scripts = watchScripts(page);
  await expect((await run(page, source)).lines).toHaveText(['true', hijrah]);
  expect(await scripts.havePolyfill()).toBe(false);

  await removeTemporal(page);
  await expect((await run(page, source)).lines).toHaveText(['false', hijrah]);
  expect(await scripts.havePolyfill()).toBe(true);
});
