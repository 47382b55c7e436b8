// The one measure of how like a text a thread is: BM25 by parts of the thread, with three gains.
// The search page, the header's box, the 404 page, Ask, Related and `responsa new` all rank by it.
import type { ThreadSummary } from '../../model/summary.ts';
import { netVotes } from '../../model/votes.ts';
import { isInTitle, type Presence, strengthOf } from './presence.ts';

/** A word of the text. Threads are known by their numbers. */
export interface WeighedWord {
  readonly importance: number;
  readonly presenceIn: (thread: number) => Presence;
}

/** What the threads that hold a word have in common. */
export interface Usage {
  readonly holders: number;
  /** The sum of the word's strength in each. */
  readonly strength: number;
}

/** The strength of the usual word, which stands in where there is little to go by. */
export const usualStrength = 0.25;
/** The most that a thread gains by having all the words in its title. */
const titleGain = 1.5;
/** The most that it gains by having all the words anywhere. */
const wholeGain = 0.5;
/** What it gains with each step of its standing. */
const standingGain = 0.25;
const highestStanding = 15;
/** What it gains by the logarithm of the number of threads that link to it. */
const linkGain = 0.35;
/** More links than this lead to a site's rules or its index, which answer few queries. */
const mostLinks = 15;

/** A rare word counts for more, and so does one that threads dwell on rather than mention. */
export function importanceOf({ holders, strength }: Usage, threadCount: number): number {
  const rarity = Math.log(1 + (threadCount - holders + 0.5) / (holders + 0.5));
  const dwelling = (strength + 2 * usualStrength) / (holders + 2) / usualStrength;
  // A common word gains little by it: threads in a second language dwell on its "le" and "de".
  const trust = dwelling > 1 ? (1 - holders / threadCount) ** 4 : 1;
  return rarity ** 0.8 * dwelling ** trust;
}

/** The votes for a thread's posts, in steps so wide that one more vote seldom changes it. */
export function standingOf({ opener, answers }: ThreadSummary): number {
  const votes = [opener, ...answers].reduce(
    (sum, post) => sum + Math.max(0, netVotes(post.votes)),
    0,
  );
  return Math.min(highestStanding, Math.round(2 * Math.log2(1 + votes)));
}

/** The standing of a thread that so many others link to. */
export function withLinks(standing: number, links: number): number {
  const gain = linkGain * Math.log(1 + Math.min(links, mostLinks));
  return Math.round(standing + (standing + 1 / standingGain) * gain);
}

/**
 * `sum` is that of importance times strength, over the words that the thread holds. `held` and
 * `inTitle` are shares of the importance of all words.
 */
export function likenessOf(sum: number, held: number, inTitle: number, standing: number): number {
  // Multiplied out, since `**` would take most of the time.
  const heldToFourth = held * held * held * held;
  return (
    sum *
    (1 + titleGain * inTitle * inTitle * inTitle) *
    (1 + wholeGain * heldToFourth * heldToFourth) *
    (1 + standingGain * standing)
  );
}

/** 0 for a thread that holds none of the words. */
export function likeness(words: readonly WeighedWord[], thread: number, standing: number): number {
  let [sum, all, held, inTitle] = [0, 0, 0, 0];
  for (const { importance, presenceIn } of words) {
    all += importance;
    const presence = presenceIn(thread);
    if (presence === 0) continue;
    sum += importance * strengthOf(presence);
    held += importance;
    if (isInTitle(presence)) inTitle += importance;
  }
  return sum === 0 ? 0 : likenessOf(sum, held / all, inTitle / all, standing);
}
