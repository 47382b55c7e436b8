// How many posts of a forum read as they did on Discourse, and what a large import takes.
// `npm run bench -- discourse [folder of saved topics]`
import { resolve } from 'node:path';
import rehypeRaw from 'rehype-raw';
import rehypeStringify from 'rehype-stringify';
import remarkGfm from 'remark-gfm';
import remarkParse from 'remark-parse';
import remarkRehype from 'remark-rehype';
import { unified } from 'unified';
import { compareForum, type Comparison } from './discourse/fidelity.ts';
import { measureImport } from './discourse/memory.ts';
import { renderedText } from './discourse/visible-text.ts';

const dumps = process.env.RESPONSA_DUMPS ?? '../shared/dumps';
const folder = process.argv[2] ?? resolve(dumps, '../forums/urho3d');

const remark = unified()
  .use(remarkParse)
  .use(remarkGfm)
  .use(remarkRehype, { allowDangerousHtml: true })
  .use(rehypeRaw)
  .use(rehypeStringify);

function row(posts: readonly Comparison[]): object {
  const share = (textOf: (each: Comparison) => string): string =>
    `${((100 * posts.filter((each) => textOf(each) === each.shown).length) / posts.length).toFixed(2)}%`;
  return {
    posts: posts.length,
    'same text': share(({ ours }) => ours),
    'same text, plain remark': share(({ post }) =>
      renderedText(String(remark.processSync(post.body)), []),
    ),
  };
}

const all = await compareForum(folder);
const differing = all.filter(({ shown, ours }) => shown !== ours).map(({ post }) => post.id);
if (differing.length > 0) console.error(`Other text in ${differing.join(', ')}`);
console.table({
  all: row(all),
  'from raw': row(all.filter(({ hasRaw }) => hasRaw)),
  'from cooked': row(all.filter(({ hasRaw }) => !hasRaw)),
});
console.table([1, Math.ceil(100_000 / all.length)].map((copies) => measureImport(folder, copies)));
