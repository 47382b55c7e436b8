import { execFileSync } from 'node:child_process';
import { cpSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { post } from '../site/sample-site.ts';
import { snapshotOf } from '../support/output.ts';
import { succeed, temporaryFolder, writeFiles } from '../support/sites.ts';
import { replaceIn } from './replace-in.ts';
import { linkedSite, picture } from './linked-site.ts';
import { start } from '../support/process.ts';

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
  'move an answer': (site) =>
    renameSync(
      join(site, 'content/posts/kettle/answer-old.md'),
      join(site, 'content/posts/moved/answer-old.md'),
    ),
  'rename a heading': (site) => replaceIn(site, 'content/posts/headed.md', '## Heat', '## Warm'),
  'change a macro': (site) => replaceIn(site, 'content/posts/macro.md', '{p}', '{q}'),
  "set a tag's language": (site) =>
    replaceIn(site, 'content/tags/water.md', 'excerpt', 'language: js\nexcerpt'),
  'take a path for public/': (site) =>
    writeFiles({ 'public/posts/lonely/history/index.html': 'Mine.' }, site),
  commit,
};

/** Kills a build at some point of the time that one takes. */
async function kill(site: string, after: number) {
  const { child, ended } = start(['build', site]);
  await setTimeout(after);
  child.kill('SIGKILL');
  await ended;
}

function coldBuildOf(site: string) {
  const copy = temporaryFolder();
  cpSync(site, copy, { recursive: true, filter: (path) => !/[\\/](\.responsa|dist)$/.test(path) });
  succeed(['build', copy, '--workers', '2'], {
    env: { TZ: 'Asia/Kathmandu', LANG: 'tr_TR.UTF-8', LC_ALL: 'tr_TR.UTF-8' },
  });
  return snapshotOf(join(copy, 'dist'));
}

test(
  'after random changes and kills, a cached build equals a cold one in another folder, zone and locale',
  { timeout: 600_000 },
  async () => {
    const site = linkedSite();
    replaceIn(site, 'content/site.yaml', 'gitHistory: false', 'gitHistory: true');
    commit(site);
    succeed(['build', site]);
    const names = Object.keys(changes);
    const [order] = fc.sample(fc.shuffledSubarray(names, { minLength: names.length }), {
      seed: 7,
      numRuns: 1,
    });
    const moments = fc.sample(fc.integer({ min: 40, max: 100 }), {
      seed: 7,
      numRuns: order.length,
    });
    let usualTime = 1500;
    for (let first = 0; first < order.length; first += 2) {
      const batch = order.slice(first, first + 2);
      changes[batch[0]](site, first);
      await kill(site, (usualTime * moments[first]) / 100);
      changes[batch[1]](site, first + 1);
      const begun = performance.now();
      succeed(['build', site]);
      usualTime = performance.now() - begun;
      expect(snapshotOf(join(site, 'dist')), batch.join(', ')).toEqual(coldBuildOf(site));
    }
  },
);

test('a change to texts alone reaches each list that shows it', { timeout: 300_000 }, () => {
  const site = linkedSite();
  writeFiles({ 'content/tags/tea.md': 'Read [how to pour](../posts/headed.md#pour).' }, site);
  succeed(['build', site]);
  const bodyChanges = [
    ['headed.md', 'One.', 'A new excerpt.'],
    ['headed.md', 'Two.', `${'Many words. '.repeat(30)}\n\n## Pour\n\nThe end.`],
    ['headed.md', 'The end.', 'It has [a link](lonely.md).'],
    ['headed.md', 'It has', 'Only its text changes, and it has'],
    ['macro.md', '{p}', '{q}'],
    ['headed.md', '## Pour', '## Serve'],
  ];
  for (const [file, before, after] of bodyChanges) {
    replaceIn(site, `content/posts/${file}`, before, after);
    succeed(['build', site]);
    expect(snapshotOf(join(site, 'dist')), after).toEqual(coldBuildOf(site));
  }
});
