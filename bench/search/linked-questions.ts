// Users who link a question to an earlier one say what its writer should have found.
import { createReadStream, existsSync } from 'node:fs';
import { join } from 'node:path';
import { readRows } from '../../src/importers/stackexchange/xml/read-rows.ts';
import type { Community } from '../../src/model/community.ts';
import { compareInstants } from '../../src/model/instant.ts';
import { type Corpus, withoutThreads } from './corpus.ts';

export interface LinkedQuestion {
  readonly id: string;
  readonly title: string;
  /** The threads that it should find. */
  readonly sought: readonly string[];
}

/** Gives the ids of the ten best threads for a title. */
export type TopTen = (title: string) => Promise<string[]>;

export type Indexer = (corpus: Corpus) => Promise<TopTen>;

/** An index for each question would take hours, so a share of them leaves the site at a time. */
const leastRounds = 4;

/** The ids of a thread and of one that it links to. */
export type Link = readonly [string, string];

export async function postLinks(dump: string): Promise<Link[]> {
  const links: Link[] = [];
  const path = join(dump, 'PostLinks.xml');
  if (!existsSync(path)) return links;
  await readRows(path, createReadStream(path), (row) => {
    links.push([row.text('PostId') ?? '', row.text('RelatedPostId') ?? '']);
  });
  return links;
}

/** The links in posts and comments, and from duplicates to their originals. */
export function linksInTexts({ community, digests }: Corpus): Link[] {
  return [...digests].flatMap(([thread, { linkedPosts }]) =>
    linkedPosts.map((id): Link => [thread, community.posts.get(id)?.thread ?? '']),
  );
}

/** Each linked thread, with those that it should find: the earlier ones, or else the later ones. */
export function questionsOf(
  links: readonly Link[],
  { threads }: Community,
  seeking: 'earlier' | 'later',
): LinkedQuestion[] {
  const questions = new Map<string, LinkedQuestion>();
  for (const link of links) {
    const [own, other] = link.map((id) => threads.get(id)?.opener);
    if (!own || !other) continue;
    const order = compareInstants(other.created, own.created);
    if (seeking === 'earlier' ? order >= 0 : order <= 0) continue;
    const { id, title } = own;
    questions.set(id, { id, title, sought: [...(questions.get(id)?.sought ?? []), other.id] });
  }
  return [...questions.values()];
}

export async function linkedQuestions(
  dump: string,
  community: Community,
): Promise<LinkedQuestion[]> {
  return questionsOf(await postLinks(dump), community, 'earlier');
}

/** Divides the questions so that none leaves the site together with a thread that it should find. */
export function roundsOf(questions: readonly LinkedQuestion[]): LinkedQuestion[][] {
  const rounds = Array.from({ length: leastRounds }, (): LinkedQuestion[] => []);
  for (const question of questions) {
    const isApart = ({ id, sought }: LinkedQuestion): boolean =>
      !sought.includes(question.id) && !question.sought.includes(id);
    const [smallest] = rounds
      .filter((round) => round.every(isApart))
      .sort((a, b) => a.length - b.length);
    if (smallest) smallest.push(question);
    else rounds.push([question]);
  }
  return rounds;
}

/**
 * For each title, the place from 1 of the first thread that it should find, or else `Infinity`. It is
 * searched for on a site from which its own thread is gone.
 */
export async function ranksOf(
  questions: readonly LinkedQuestion[],
  corpus: Corpus,
  index: Indexer,
): Promise<number[]> {
  const ranks = [];
  for (const round of roundsOf(questions)) {
    const topTen = await index(withoutThreads(corpus, new Set(round.map(({ id }) => id))));
    for (const { title, sought } of round) {
      ranks.push((await topTen(title)).findIndex((id) => sought.includes(id)) + 1 || Infinity);
    }
  }
  return ranks;
}

/** How many of the titles have such a thread in their top ten. */
export async function hitsOf(
  questions: readonly LinkedQuestion[],
  corpus: Corpus,
  index: Indexer,
): Promise<number> {
  return (await ranksOf(questions, corpus, index)).filter(Number.isFinite).length;
}
