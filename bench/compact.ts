// Files and bytes of copies of `beer`, with and without `compact: true`. The argument is their number.
import { appendFileSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { loadCommunity } from '../src/loader/index.ts';
import { responsa, sizeOf } from './build/measure.ts';
import { writeScaledDump } from './scaled-dump.ts';

const beer = resolve(process.env.RESPONSA_DUMPS ?? '../shared/dumps', 'beer');
const copies = Number(process.argv[2] ?? 10);
const scratch = mkdtempSync(join(tmpdir(), 'responsa-bench-'));
const [dump, site] = [join(scratch, 'dump'), join(scratch, 'site')];

async function sizeIn(out: string, posts: number): Promise<Record<string, number>> {
  await responsa('build', site, '--out', out, '--site-url', 'https://beer.example.org');
  const { files, megabytes } = sizeOf(out);
  return {
    files,
    MB: Math.round(megabytes),
    'files per 1,000 posts': Math.round((files / posts) * 1000),
    'MB per 1,000 posts': Number(((megabytes / posts) * 1000).toFixed(1)),
  };
}

try {
  await writeScaledDump(beer, copies, dump);
  await responsa('import', 'stackexchange', dump, site);
  const posts = (await loadCommunity(site)).community.posts.size;
  const whole = await sizeIn(join(scratch, 'whole'), posts);
  appendFileSync(join(site, 'content/site.yaml'), 'compact: true\n');
  const compact = await sizeIn(join(scratch, 'compact'), posts);
  console.log(`beer × ${copies}: ${posts} posts`);
  console.table({ default: whole, compact });
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
