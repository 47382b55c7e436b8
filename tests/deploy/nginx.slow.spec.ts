import { spawn } from 'node:child_process';
import { join } from 'node:path';
import { freePort } from '../../src/cli/free-port.ts';
import { codeBlocks } from '../install/shell.ts';
import { expect, test } from '../support/browser.ts';
import { optionalProgram } from '../support/programs.ts';
import { writeFiles } from '../support/sites.ts';
import { expectOldAddressesToArrive } from './follow.ts';
import { buildImportedSite, oldAddresses } from './old-addresses.ts';

const nginx = optionalProgram('nginx');
test.skip(!nginx, 'nginx is not installed');

test("nginx, set up as the manual says, serves a site and forwards its origin's addresses", async ({
  page,
}) => {
  const [out, port] = [await buildImportedSite(), await freePort(0, { exactly: true })];
  const [recipe, rules] = codeBlocks('docs/deploying.md', 'nginx');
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
  } finally {
    child.kill();
  }
});
