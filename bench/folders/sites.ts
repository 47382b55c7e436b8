import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { inventHistory, type Change } from '../git-site/history.ts';

/** One revision of one article. */
interface Article extends Change {
  readonly number: number;
}

interface Layout {
  readonly settings: string;
  readonly file: (article: Article) => string;
  readonly text: (article: Article) => string;
}

const topicOf = ({ number }: Article): string => `topic-${number % 50}`;
const nameOf = (number: number): string => `note-${number}`;
/** Each article links to an earlier one. */
const linkedFrom = ({ number }: Article): string => nameOf(Math.floor(number / 2));

export const layouts = {
  own: {
    settings: 'title: Notes\n',
    file: ({ number }) => `content/posts/${nameOf(number)}.md`,
    text: (article) =>
      `---\ntitle: Note ${article.number}\ntags: [${topicOf(article)}]\n---\n\n` +
      `${article.paragraphs.join('\n\n')}\n\nSee [${linkedFrom(article)}](${linkedFrom(article)}.md).\n`,
  },
  folders: {
    settings: 'title: Notes\nfolders: [notes]\n',
    file: (article) => `notes/${topicOf(article)}/${nameOf(article.number)}.md`,
    text: (article) =>
      `---\ntitle: Note ${article.number}\n---\n\n` +
      `${article.paragraphs.join('\n\n')}\n\nSee [[${linkedFrom(article)}]].\n`,
  },
} satisfies Record<string, Layout>;

export function inventArticles(notes: number, commits: number): Article[] {
  const numbers = new Map<string, number>();
  return inventHistory(notes, commits).map((change) => {
    const number = numbers.get(change.file) ?? numbers.size;
    numbers.set(change.file, number);
    return { ...change, number };
  });
}

/** Makes a repository with a commit for each revision. */
export async function writeSite(
  site: string,
  history: readonly Article[],
  layout: Layout,
): Promise<void> {
  const data = (text: string): string => `data ${Buffer.byteLength(text)}\n${text}\n`;
  const commits = history.map(
    (article) =>
      'commit refs/heads/main\n' +
      `committer ${article.author} <writer@example.org> ${Date.parse(article.date) / 1000} +0000\n` +
      `${data(article.summary)}M 100644 inline ${layout.file(article)}\n${data(layout.text(article))}`,
  );
  mkdirSync(join(site, 'content'), { recursive: true });
  writeFileSync(join(site, 'content/site.yaml'), layout.settings);
  spawnSync('git', ['init', '--quiet', '--initial-branch=main'], { cwd: site });
  const importing = spawn('git', ['fast-import', '--quiet'], {
    cwd: site,
    stdio: ['pipe', 'ignore', 'inherit'],
  });
  Readable.from(commits).pipe(importing.stdin);
  await once(importing, 'close');
  if (spawnSync('git', ['checkout', '--quiet', 'main'], { cwd: site }).status !== 0) {
    throw new Error(`Git could not make the repository in ${site}.`);
  }
}
