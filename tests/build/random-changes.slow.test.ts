import { execFileSync } from 'node:child_process';
import { cpSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { post, sampleSite } from '../site/sample-site.ts';
import { snapshotOf } from '../support/output.ts';
import { succeed, temporaryFolder, writeFiles } from '../support/sites.ts';
import { replaceIn } from './replace-in.ts';

function commit(site: string) {
  const git = (...args: string[]) =>
    execFileSync(
      'git',
      ['-c', 'user.name=Sample Committer', '-c', 'user.email=sample@example.org', ...args],
      { cwd: site, stdio: 'pipe' },
    );
  git('init');
  git('add', 'content');
  git('commit', '--allow-empty', '--no-gpg-sign', '-m', 'A sample commit');
}

const picture = (width: number) =>
  `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="9"/>`;

const changes: Record<string, (site: string, n: number) => unknown> = {
  edit: (site, n) => replaceIn(site, 'content/posts/kettle/answer-new.md', /\n$/, `\nEdit ${n}.\n`),
  add: (site, n) =>
    writeFiles(
      {
        [`content/posts/added-${n}.md`]: post(
          { tags: ['steam'], votes: { up: 50 } },
          '[See](kettle/question.md)',
        ),
      },
      site,
    ),
  delete: (site, n) => rmSync(join(site, `content/posts/bulk-${n + 1}.md`)),
  rename: (site) =>
    renameSync(join(site, 'content/posts/guide.md'), join(site, 'content/posts/manual.md')),
  retitle: (site, n) =>
    replaceIn(site, 'content/posts/kettle/question.md', 'whistle', `whistle ${n}`),
  retag: (site, n) => replaceIn(site, 'content/posts/lonely.md', '- steam', `- tag-${n}`),
  'rename a user': (site, n) =>
    replaceIn(site, 'content/users.yaml', 'Sample Editor', `Sample Editor ${n}`),
  'change site.yaml': (site, n) =>
    replaceIn(site, 'content/site.yaml', 'Sample Site', `Sample Site ${n}`),
  'redraw a picture': (site, n) =>
    writeFiles({ 'content/posts/drawn/p.svg': picture(20 + n) }, site),
  'change public/': (site, n) => writeFiles({ 'public/own.css': `/* ${n} */` }, site),
  commit,
};

function coldBuildOf(site: string) {
  const copy = temporaryFolder();
  cpSync(site, copy, { recursive: true, filter: (path) => !/[\\/](\.responsa|dist)$/.test(path) });
  succeed(['build', copy], {
    env: { TZ: 'Asia/Kathmandu', LANG: 'tr_TR.UTF-8', LC_ALL: 'tr_TR.UTF-8' },
  });
  return snapshotOf(join(copy, 'dist'));
}

test(
  'after random changes, a cached build equals a cold one in another folder, zone and locale',
  { timeout: 600_000 },
  () => {
    const site = sampleSite({
      'content/posts/drawn/article.md': '![A picture](p.svg)',
      'content/posts/drawn/p.svg': picture(9),
    });
    replaceIn(site, 'content/site.yaml', 'gitHistory: false', 'gitHistory: true');
    commit(site);
    succeed(['build', site]);
    const names = Object.keys(changes);
    const [order] = fc.sample(fc.shuffledSubarray(names, { minLength: names.length }), {
      seed: 7,
      numRuns: 1,
    });
    for (let start = 0; start < order.length; start += 2) {
      const batch = order.slice(start, start + 2);
      batch.forEach((name, index) => changes[name](site, start + index));
      succeed(['build', site]);
      expect(snapshotOf(join(site, 'dist')), batch.join(', ')).toEqual(coldBuildOf(site));
    }
  },
);
