import { pathToFileURL } from 'node:url';
import { beforeAll, describe, expect, test } from 'vitest';
import { textOf } from '../support/output.ts';
import { installed7zip } from '../support/programs.ts';
import { dumpFolder, writeFiles } from '../support/sites.ts';
import { codeBlocks, freshCheckout, shell, shellServer } from './shell.ts';

describe('a fresh checkout', { timeout: 900_000 }, () => {
  const [demoCommands, dumpCommands] = codeBlocks('README.md', 'sh');
  let checkout: string;
  beforeAll(() => {
    checkout = freshCheckout();
    const sample = '-c user.name=Sample -c user.email=sample@example.org';
    shell(`git init -q && git add -A && git ${sample} commit -qm Sample --no-gpg-sign`, checkout);
  });

  test('installs from its git URL, and then imports, builds, searches and previews', async () => {
    const row =
      '<row Id="1" PostTypeId="1" Title="A sample" Body="&lt;p&gt;About quinces.&lt;/p&gt;" />';
    const folder = writeFiles({
      'package.json': '{}',
      'a dump/Posts.xml': `<posts>${row}</posts>`,
    });
    const found = shell(
      `npm install "git+${pathToFileURL(checkout).href}" >&2
       npx --no responsa import stackexchange "a dump" "a site"
       npx --no responsa init "a site" >&2
       npx --no responsa build "a site"
       npx --no responsa search quince --dir "a site/dist" --json`,
      folder,
    );
    expect(JSON.parse(found).results).toMatchObject([{ id: '1' }]);
    const server = await shellServer('npx --no responsa preview "a site" --port 0', folder);
    const page = await fetch(`${server.url}posts/1/`)
      .then((response) => response.text())
      .finally(server.stop);
    expect(page).toContain('About quinces.');
  });

  test("serves the demo after the README's first command", async () => {
    // The second is the one that runs this test.
    const [start, ...others] = demoCommands.replace(/ +#.*/g, '').trim().split('\n');
    expect(others).toEqual(['npm test']);
    const server = await shellServer(start, checkout);
    const page = await fetch(server.url)
      .then((response) => response.text())
      .finally(server.stop);
    expect(page).toContain('model-written samples');
  });

  const [sevenZip, dump] = [installed7zip(), dumpFolder('beer')];

  test.skipIf(!sevenZip || !dump)("turns a dump into a site with the README's two lines", () => {
    shell(`"${sevenZip}" a -mx1 beer.stackexchange.com.7z "${dump}"/*.xml`, checkout);
    shell(dumpCommands, checkout);
    expect(textOf(checkout, 'beer/dist/posts/1/')).toContain('data-post="1"');
  });
});
