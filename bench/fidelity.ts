// How many posts of each dump read as they did on Stack Exchange, beside plain remark.
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import rehypeRaw from 'rehype-raw';
import rehypeStringify from 'rehype-stringify';
import remarkGfm from 'remark-gfm';
import remarkParse from 'remark-parse';
import remarkRehype from 'remark-rehype';
import { unified } from 'unified';
import { faultsOf, importDump } from './fidelity/measure.ts';

const dumps = process.env.RESPONSA_DUMPS ?? '../shared/dumps';

const remark = unified()
  .use(remarkParse)
  .use(remarkGfm)
  .use(remarkRehype, { allowDangerousHtml: true })
  .use(rehypeRaw)
  .use(rehypeStringify);

const rows: Record<string, unknown> = {};
for (const name of readdirSync(dumps).sort()) {
  if (!existsSync(join(dumps, name, 'Posts.xml'))) continue;
  const dump = await importDump(join(dumps, name));
  const posts = dump.posts.length;
  const percent = (count: number): string => `${((100 * count) / posts).toFixed(2)}%`;
  const ours = await faultsOf(dump, dump.responsa);
  const plain = await faultsOf(dump, async ({ body }) => String(await remark.process(body)));
  rows[name] = {
    posts,
    math: dump.community.settings.mathDelimiter ?? 'off',
    'same text': percent(posts - ours.differing.length),
    'raw TeX': percent(ours.rawTex.length),
    'same text, plain remark': percent(posts - plain.differing.length),
  };
  if (ours.differing.length > 0) {
    console.error(`${name}: other text in ${ours.differing.join(', ')}`);
  }
  if (ours.rawTex.length > 0) console.error(`${name}: raw TeX in ${ours.rawTex.join(', ')}`);
}
console.table(rows);
