import { existsSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { expect, test } from 'vitest';
import { loadSite } from '../loader/load.ts';
import { deadLinks } from '../support/dead-links.ts';
import { filesOf } from '../support/output.ts';
import { responsa, succeed, temporaryFolder, writeFiles } from '../support/sites.ts';

// Real folders lie beside the dumps, in `notes/`.
const folders = resolve(process.env.RESPONSA_DUMPS ?? '', '../notes');

test.skipIf(!process.env.RESPONSA_DUMPS || !existsSync(folders)).each([
  ['til', /^# (.*)/],
  ['jekyll-news', /^title: +["']?(.*?)["']? *$/m],
  ['rust-blog', /^title = ["'](.*)["']$/m],
])(
  'every note of %s is published under its title and date, with no dead link',
  async (name, title) => {
    const site = temporaryFolder();
    const paths = filesOf(join(folders, name));
    writeFiles(
      Object.fromEntries(
        paths.map((path) => [`notes/${path}`, readFileSync(join(folders, name, path))]),
      ),
      site,
    );
    succeed(['init', site, '--from', 'notes'], { cwd: site });
    const { status, stderr } = responsa(['build', '--quiet'], { cwd: site });
    expect([status, stderr.split('\n').length <= 20]).toEqual([0, true]);
    expect(deadLinks(join(site, 'dist')).faults).toEqual([]);

    const posts = new Map(
      [...(await loadSite(site)).posts.values()].map((post) => [post.file, post]),
    );
    const notes = paths.filter((path) => /(?<!_index)\.(?:md|markdown)$/.test(path));
    expect(posts.size).toBe(notes.length);
    const words = (text = '') => text.replace(/[^\p{L}\p{N}]/gu, '');
    for (const path of notes) {
      const [text, post] = [
        readFileSync(join(site, 'notes', path), 'utf8'),
        posts.get(`notes/${path}`),
      ];
      expect(words(post?.title), path).toBe(words(title.exec(text)?.[1]));
      const stated = /^(?:date:|path =) .*/m.exec(text)?.[0] ?? path;
      const day = /\d{4}[-/]\d\d[-/]\d\d/.exec(stated)?.[0].replaceAll('/', '-');
      // The stated day is in its author's zone.
      const hours =
        day && Math.abs(Date.parse(post?.created ?? '') - Date.parse(`${day}T12:00Z`)) / 3_600_000;
      expect(day ? Number(hours) <= 24 : post?.created === null, path).toBe(true);
    }
  },
);
