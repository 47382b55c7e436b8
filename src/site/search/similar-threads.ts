import { Routes } from '../../model/routes.ts';
import { netVotes, scoreOf } from '../../model/votes.ts';
import { element } from './elements.ts';
import { withEngine } from './engine.ts';
import { titleNodes } from './title-nodes.ts';

export interface SimilarThread {
  readonly id: string;
  readonly url: string;
  /** Safe to put in a page as it is. The styles that its formulas need have been linked. */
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
  /** The text is a query, with its syntax, that is still being typed. */
  readonly typing?: boolean;
  /** The last word also stands for those that start with it. */
  readonly incomplete?: boolean;
}

/** The threads most like a text, best first. Rejects if the index cannot be downloaded. */
export async function similarThreads(
  base: string,
  text: string,
  { limit = 5, typing = false, incomplete = typing }: SimilarOptions = {},
): Promise<SimilarThread[]> {
  const routes = new Routes(base);
  const headings = await withEngine(base, (engine) =>
    engine.mostLike(text, { limit, syntax: typing, incomplete }),
  );
  return headings.map(({ id, title, formulas, votes, answers }) => {
    const nodes = titleNodes({ title: [{ text: title, marked: false }], formulas }, routes);
    return {
      id,
      url: routes.thread(id),
      titleHtml: element('span', {}, ...nodes).innerHTML,
      score: scoreOf(votes),
      votes: netVotes(votes),
      answers,
      answered: Boolean(answers),
    };
  });
}
