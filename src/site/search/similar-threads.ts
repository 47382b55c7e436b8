import { titleHtml } from '../../markdown/title.ts';
import { netVotes } from '../../model/votes.ts';
import { SearchEngine } from '../../search/engine.ts';
import { plainText } from '../../search/matching/marked-text.ts';
import { writtenWords } from '../../search/text/split-words.ts';
import { withIndex } from './connection.ts';

export interface SimilarThread {
  readonly id: string;
  readonly url: string;
  /** Safe to put in a page as it is. */
  readonly titleHtml: string;
  /** From 0 to 1. */
  readonly score: number;
  /** Net votes. */
  readonly votes: number;
  /** `null` for an article. */
  readonly answers: number | null;
  readonly answered: boolean;
}

export interface SimilarOptions {
  readonly limit?: number;
  /** The last word may be unfinished. */
  readonly typing?: boolean;
}

/** The threads most like a free text, best first. Rejects if the index cannot be downloaded. */
export function similarThreads(
  base: string,
  text: string,
  { limit = 5, typing = false }: SimilarOptions = {},
): Promise<SimilarThread[]> {
  const query = writtenWords(text).join(' ') + (typing && /\S$/.test(text) ? '*' : '');
  return withIndex(base, async (index) => {
    const engine = new SearchEngine(index);
    const { results } = await engine.search(`${query} -is:answer`, { limit });
    const [threads, counts] = await Promise.all([index.table('thread'), index.table('answers')]);
    return results.map(({ id, url, title, score, votes }) => {
      const answers = counts[threads.indexOf(id)] ?? null;
      const facts = { score, votes: netVotes(votes), answers, answered: Boolean(answers) };
      return { id, url, titleHtml: titleHtml(plainText(title)), ...facts };
    });
  });
}
