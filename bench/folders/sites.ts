import { execFileSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { dump } from 'js-yaml';
import { inventHistory, type Change } from '../git-site/history.ts';

/** One revision of one article. */
interface Article extends Change {
  readonly name: string;
  readonly topic: string;
  /** The name of an earlier article. */
  readonly linked: string;
}

export function inventArticles(notes: number, commits: number): Article[] {
  const numbers = new Map<string, number>();
  return inventHistory(notes, commits).map((change) => {
    const number = numbers.get(change.file) ?? numbers.size;
    numbers.set(change.file, number);
    const [name, linked] = [`note-${number}`, `note-${Math.floor(number / 2)}`];
    return { ...change, name, linked, topic: `topic-${number % 50}` };
  });
}

function write(file: string, text: string): void {
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, text);
}

function textOf({ name, paragraphs }: Article, keys: object, link: string): string {
  return `---\n${dump({ title: name.replace('note-', 'Note '), ...keys })}---\n\n${paragraphs.join('\n\n')}\n\nSee ${link}.\n`;
}

/**
 * The articles in `content/posts`, with snapshots. In git, each commit would rewrite the list of that
 * one folder, and the time that git takes for that would flatter the other side.
 */
export function writeOwnLayout(site: string, history: readonly Article[]): void {
  for (const [name, revisions] of Map.groupBy(history, (article) => article.name)) {
    const origin = { author: revisions[0]?.author, created: revisions[0]?.date };
    for (const [index, article] of revisions.entries()) {
      const { author, date, summary, topic, linked } = article;
      const keys = { tags: [topic], ...origin, edited: { author, date, summary } };
      const file =
        index === revisions.length - 1 ? `${name}.md` : `${name}.history/${index + 1}.md`;
      write(join(site, 'content/posts', file), textOf(article, keys, `[${linked}](${linked}.md)`));
    }
  }
  write(join(site, 'content/site.yaml'), 'gitHistory: false\n');
}

/** The articles as notes in a folder for each topic, with a commit for each revision. */
export function writeFolders(site: string, history: readonly Article[]): void {
  const data = (text: string): string => `data ${Buffer.byteLength(text)}\n${text}\n`;
  const commits = history.map(
    (article) =>
      'commit refs/heads/main\n' +
      `committer ${article.author} <writer@example.org> ${Date.parse(article.date) / 1000} +0000\n` +
      `${data(article.summary)}M 100644 inline notes/${article.topic}/${article.name}.md\n` +
      data(textOf(article, {}, `[[${article.linked}]]`)),
  );
  const git = (args: string[], input?: string): Buffer =>
    execFileSync('git', args, { cwd: site, input });
  write(join(site, 'content/site.yaml'), 'folders: [notes]\n');
  git(['init', '--quiet', '--initial-branch=main']);
  git(['fast-import', '--quiet'], commits.join(''));
  git(['checkout', '--quiet', 'main']);
}
