import { cpSync, existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { filesOf, snapshotOf, textOf } from '../support/output.ts';
import { build, responsa, succeed, temporaryFolder, writeFiles } from '../support/sites.ts';
import { linkedSite } from './linked-site.ts';
import { replaceIn } from './replace-in.ts';

/** As another machine has it: in another folder, with new file times and no cache. */
function copyOf(folder: string) {
  const copy = temporaryFolder();
  cpSync(folder, copy, { recursive: true, filter: (path) => !path.endsWith('.responsa') });
  return copy;
}

function merge(site: string, shares: string[], flags: string[] = []) {
  const out = join(temporaryFolder(), 'out');
  return { out, ...responsa(['merge', ...shares, '--site', site, '--out', out, ...flags]) };
}

describe('three shares', () => {
  const address = ['--site-url', 'https://example.org/qa/'];
  let site: string;
  let shares: string[];
  beforeAll(() => {
    site = linkedSite();
    shares = [1, 2, 3].map((n) => copyOf(build(copyOf(site), ['--shard', `${n}/3`, ...address])));
  });

  function refusalOf(folders: string[], { from = site, flags = address } = {}) {
    const { out, status, stderr } = merge(from, folders, flags);
    expect({ status, isWritten: existsSync(out) }).toEqual({ status: 1, isWritten: false });
    return stderr;
  }

  test('merge, in any order, into what a single build writes', () => {
    const { out, stderr } = merge(site, shares.toReversed(), address);
    expect(stderr).toMatch(/^Built/);
    expect(snapshotOf(out)).toEqual(snapshotOf(build(site, address)));
  });

  test('are refused where one is missing, doubled or no share', () => {
    expect(refusalOf([shares[0], shares[2]])).toBe(
      'Share 2/3 is missing. Name the folders of all 3 shares.\n',
    );
    const twin = copyOf(shares[1]);
    expect(refusalOf([...shares, twin])).toContain(
      `Share 2/3 is given twice: as ${shares[1]} and as ${twin}.`,
    );
    expect(refusalOf([...shares, site])).toContain(`${site} is no share`);
  });

  test('are refused where one is of another build', () => {
    const half = build(site, ['--shard', '2/2', ...address]);
    expect(refusalOf([shares[0], half])).toContain(
      `${half} is share 2/2, but ${shares[0]} is share 1/3.`,
    );
    expect(refusalOf(shares, { flags: [] })).toContain(
      `Share 1/3 in ${shares[0]} was built for https://example.org/qa/, and this merge is for /.`,
    );

    const edited = copyOf(site);
    replaceIn(edited, 'content/posts/lonely.md', 'wet', 'dry');
    const odd = build(edited, ['--shard', '2/3', ...address]);
    expect(refusalOf([shares[0], odd, shares[2]])).toBe(
      `Share 2/3 in ${odd} was built from other content than the site has now. Build it again.\n`,
    );
  });

  test('are refused where one is damaged', () => {
    const [cut, spoilt] = [copyOf(shares[0]), copyOf(shares[0])];
    rmSync(join(cut, 'files'), { recursive: true });
    expect(refusalOf([cut, ...shares.slice(1)])).toContain(
      `The share in ${cut} is damaged: files/`,
    );
    const file = join(spoilt, 'responsa-share.sqlite');
    writeFileSync(file, readFileSync(file).subarray(0, 20_000));
    expect(refusalOf([spoilt, ...shares.slice(1)])).toContain(
      `The share in ${spoilt} is damaged: responsa-share.sqlite`,
    );
  });

  test('leave nothing of themselves in a folder that becomes a site', () => {
    const out = copyOf(shares[0]);
    responsa(['build', site, '--out', out, ...address]);
    expect(snapshotOf(out)).toEqual(snapshotOf(build(site, address)));
  });

  test('can take turns with the site in one folder, and be built again after an edit', () => {
    const [own, out] = [copyOf(site), join(temporaryFolder(), 'out')];
    const buildInto = (...flags: string[]) => succeed(['build', own, '--out', out, ...flags]);
    buildInto();
    buildInto('--shard', '1/1');
    replaceIn(own, 'content/posts/lonely.md', 'wet', 'dry');
    buildInto('--shard', '1/1');
    const merged = snapshotOf(merge(own, [out]).out);
    buildInto();
    const single = snapshotOf(build(copyOf(own)));
    expect([merged, snapshotOf(out)]).toEqual([single, single]);
  });
});

test(
  'shares that each index their own shards merge into what a single build writes',
  { timeout: 400_000 },
  () => {
    // Just enough posts for four shards. A compact site has few files for them.
    const answers = (thread: number) =>
      Array.from({ length: 94 }, (_, n) => [
        `content/posts/${thread}/answer-${thread}-${n}.md`,
        `Word${n}.`,
      ]);
    const threads = Array.from({ length: 80 }, (_, n) => [
      [`content/posts/${n}/question.md`, `See [the first](/posts/0/).`],
      ...answers(n),
    ]);
    const site = writeFiles({
      'content/site.yaml': 'compact: true',
      ...Object.fromEntries(threads.flat()),
    });
    const shares = [1, 2].map((n) => build(site, ['--shard', `${n}/2`]));
    const hasCards = (share: string) =>
      filesOf(share).some((path) => textOf(share, path).startsWith('[{"id":'));
    expect(shares.map(hasCards)).toEqual([true, true]);
    expect(snapshotOf(merge(site, shares).out)).toEqual(snapshotOf(build(site)));
  },
);

test.each(['0/2', '3/2', '2', 'a/b'])('--shard %s is refused', (share) => {
  const { status, stderr } = responsa(['build', '--shard', share, '--out', temporaryFolder()]);
  expect({ status, stderr }).toEqual({ status: 2, stderr: expect.stringContaining('such as 2/8') });
});
