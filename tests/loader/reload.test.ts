import { renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { listSite } from '../../src/loader/documents/site-listing.ts';
import { fingerprintOf } from '../../src/loader/folder/fingerprint.ts';
import { SiteFolder } from '../../src/loader/folder/site-folder.ts';
import { Loader } from '../../src/loader/index.ts';
import { Report } from '../../src/loader/report.ts';
import { markdown, writeContent } from './load.ts';

const files = {
  'posts/a/question.md': markdown('tags: [py]\nauthor: Asker'),
  'posts/a/answer-b.md': 'Before.',
  'posts/c.md': markdown('author: asker\ncategory: meta'),
};

test('a reload reads only what changed, and keeps the other objects', async () => {
  const site = writeContent(files);
  const loader = new Loader(site);
  const { community: before } = await loader.load();
  writeContent({ 'posts/a/answer-b.md': 'After.', 'posts/c.md': 'Not announced.' }, site);
  const { community: after } = await loader.load([join(site, 'content/posts/a/answer-b.md')]);
  expect(after.posts.get('a-b')?.body).toBe('After.');
  expect(after.posts.get('a')).toBe(before.posts.get('a'));
  expect(after.threads.get('c')).toBe(before.threads.get('c'));
});

test('a reload gives what a fresh load gives, after any changes', async () => {
  const choices: Record<string, string[]> = {
    'site.yaml': ['license: A', 'categories: [meta, qa]', 'categories: [qa]', 'math: ['],
    'users.yaml': ['ASKER: One', 'other: Two'],
    'tags/python.md': [markdown('synonyms: [py]'), 'Wiki.'],
    'help/d.md': ['One.', 'Two.'],
    'posts/a/question.md': [
      markdown('id: c'),
      markdown('draft: true'),
      files['posts/a/question.md'],
    ],
    'posts/a/question.history/1.md': ['Old.', markdown('hidden: true')],
    'posts/a/answer-b.md': ['After.', markdown('votes: x')],
    'posts/c.history/1.md': ['Old.', 'Older.'],
    'posts/c/answer-e.md': ['One.', 'Two.'],
    'posts/c.md': [markdown('closed: { originals: a-b }'), files['posts/c.md']],
  };
  const change = fc.constantFrom(
    ...Object.entries(choices).flatMap(([path, texts]) =>
      [null, ...texts].map((text) => ({ path, text })),
    ),
  );
  await fc.assert(
    fc.asyncProperty(fc.array(change, { minLength: 12, maxLength: 12 }), async (changes) => {
      const site = writeContent(files);
      const loader = new Loader(site);
      await loader.load();
      for (const { path, text } of changes) {
        if (text === null) rmSync(join(site, 'content', path), { force: true });
        else writeContent({ [path]: text }, site);
        expect(await loader.load([`content/${path}`])).toEqual(await new Loader(site).load());
      }
    }),
    { seed: 2, numRuns: 12 },
  );
});

function contentFingerprint(site: string) {
  const disk = new SiteFolder(site);
  return fingerprintOf(listSite(disk, new Report()).sources[0].entries, disk).content;
}

test("a thread's fingerprint changes with an edit, a new file or a rename, and not otherwise", () => {
  const site = writeContent(files);
  const prints = [contentFingerprint(site)];
  writeContent({ 'posts/a/.DS_Store': '' }, site);
  expect(contentFingerprint(site)).toBe(prints[0]);
  for (const change of [
    () => writeContent({ 'posts/a/answer-b.md': 'Behind.' }, site),
    () => writeContent({ 'posts/a/figure.png': '' }, site),
    () => renameSync(join(site, 'content/posts/a'), join(site, 'content/posts/b')),
  ]) {
    change();
    prints.push(contentFingerprint(site));
  }
  expect(new Set(prints).size).toBe(4);
});
