import { spawn } from 'node:child_process';
import { join } from 'node:path';
import { freePort } from '../../src/cli/serving/free-port.ts';
import { codeBlocks } from '../install/shell.ts';
import { expect, test } from '../support/browser.ts';
import { optionalProgram } from '../support/programs.ts';
import { build, writeFiles } from '../support/sites.ts';
import { expectOldAddressesToArrive } from './follow.ts';
import { buildImportedSite, commentAddresses, oldAddresses } from './old-addresses.ts';
import { importedForum, oldForumAddresses } from './old-forum-addresses.ts';

const nginx = optionalProgram('nginx');
test.skip(!nginx, 'nginx is not installed');

const [recipe] = codeBlocks('docs/deploying.md', 'nginx');
const [stackExchangeRules, forumRules] = codeBlocks('docs/old-links.md', 'nginx');

async function withNginx(out: string, rules: string, visit: (url: string) => Promise<void>) {
  const port = await freePort(0, { exactly: true });

  const server = recipe.replace(
    'root /srv/qa;',
    () => `listen 127.0.0.1:${port}; root "${out}";\n${rules}`,
  );
  const scratch = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'];
  const folder = writeFiles({
    'nginx.conf': `daemon off; master_process off; pid pid; error_log stderr; events {}
      http {
        access_log off; ${scratch.map((name) => `${name}_temp_path ${name};`).join(' ')}
        types { text/html html; text/css css; text/javascript js; application/json json; }
        ${server}
      }`,
  });
  const child = spawn(nginx, ['-p', folder, '-c', join(folder, 'nginx.conf')], { stdio: 'pipe' });
  let complaint = '';
  child.stderr.on('data', (chunk) => (complaint += chunk));
  const url = `http://127.0.0.1:${port}/`;
  try {
    await expect(() => fetch(url).catch(() => Promise.reject(new Error(complaint)))).toPass({
      timeout: 15_000,
    });
    await visit(url);
  } finally {
    child.kill();
  }
}

test("nginx, set up as the manual says, serves a site and forwards its origin's addresses", async ({
  page,
}) => {
  await withNginx(await buildImportedSite(), stackExchangeRules, async (url) => {
    const front = await page.request.get(url);
    expect(front.headers()).toMatchObject({
      'content-encoding': 'gzip',
      'cache-control': 'no-cache',
    });
    for (const [from] of oldAddresses) {
      expect((await page.request.get(url + from)).status(), from).toBe(200);
    }
    await expectOldAddressesToArrive(page, url);

    const ownPath = await page.request.get(`${url}users/~page/2/`, { maxRedirects: 0 });
    expect(ownPath.status()).toBe(404);
    expect(await ownPath.text()).toContain('Page not found');
    await expectOldAddressesToArrive(page, url, commentAddresses);
  });
});

test("with the manual's rules for a forum, its addresses arrive", async ({ page }) => {
  await withNginx(build(importedForum()), forumRules, async (url) => {
    // All but the links to a hidden reply, which the 404 page leads on.
    for (const [from] of oldForumAddresses.filter(([from]) => !from.endsWith('/7/5'))) {
      expect((await page.request.get(url + from)).status(), from).toBe(200);
    }
    await expectOldAddressesToArrive(page, url, oldForumAddresses);
  });
});
