// Users who link a question to an earlier one say what its writer should have found.
import { createReadStream } from 'node:fs';
import { join } from 'node:path';
import { readRows } from '../../src/importers/stackexchange/xml/read-rows.ts';
import type { Community } from '../../src/model/community.ts';
import { compareInstants } from '../../src/model/instant.ts';
import { type Corpus, withoutThreads } from './corpus.ts';

export interface LinkedQuestion {
  readonly id: string;
  readonly title: string;
  /** The earlier threads that it was linked to. */
  readonly earlier: readonly string[];
}

/** Gives the ids of the ten best threads for a title. */
export type TopTen = (title: string) => Promise<string[]>;

/** An index for each question would take hours, so a share of them leaves the site at a time. */
const leastRounds = 4;

export async function linkedQuestions(
  dump: string,
  { threads }: Community,
): Promise<LinkedQuestion[]> {
  const questions = new Map<string, LinkedQuestion>();
  const path = join(dump, 'PostLinks.xml');
  await readRows(path, createReadStream(path), (row) => {
    const later = threads.get(row.text('PostId') ?? '')?.opener;
    const earlier = threads.get(row.text('RelatedPostId') ?? '')?.opener;
    if (!later || !earlier || compareInstants(earlier.created, later.created) >= 0) return;
    const { id, title } = later;
    questions.set(id, { id, title, earlier: [...(questions.get(id)?.earlier ?? []), earlier.id] });
  });
  return [...questions.values()];
}

/** Divides the questions so that none leaves the site together with a thread that it should find. */
export function roundsOf(questions: readonly LinkedQuestion[]): LinkedQuestion[][] {
  const rounds = Array.from({ length: leastRounds }, (): LinkedQuestion[] => []);
  for (const question of questions) {
    const isApart = ({ id, earlier }: LinkedQuestion): boolean =>
      !earlier.includes(question.id) && !question.earlier.includes(id);
    const [smallest] = rounds
      .filter((round) => round.every(isApart))
      .sort((a, b) => a.length - b.length);
    if (smallest) smallest.push(question);
    else rounds.push([question]);
  }
  return rounds;
}

/** How many of the titles find an earlier thread, on a site from which their own thread is gone. */
export async function hitsOf(
  questions: readonly LinkedQuestion[],
  corpus: Corpus,
  index: (corpus: Corpus) => Promise<TopTen>,
): Promise<number> {
  let hits = 0;
  for (const round of roundsOf(questions)) {
    const topTen = await index(withoutThreads(corpus, new Set(round.map(({ id }) => id))));
    for (const { title, earlier } of round) {
      if ((await topTen(title)).some((id) => earlier.includes(id))) hits += 1;
    }
  }
  return hits;
}
