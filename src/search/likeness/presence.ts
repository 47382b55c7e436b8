/**
 * How much of a thread is about a word: 0 if it lacks the word, else a level, with `levels` added if
 * the title holds it. It depends on that thread alone, so an edit changes no other's.
 */
export type Presence = number;

export const levels = 18;

/** What one occurrence weighs in each part of a thread, and how far that part's length lowers it. */
const parts = {
  title: { weight: 3.5, lengthEffect: 0, usualLength: 1 },
  tags: { weight: 2, lengthEffect: 0, usualLength: 1 },
  opener: { weight: 1, lengthEffect: 0.4, usualLength: 100 },
  answers: { weight: 0.8, lengthEffect: 0.4, usualLength: 300 },
  comments: { weight: 0.8, lengthEffect: 0.4, usualLength: 100 },
};

export type Part = keyof typeof parts;

/** BM25's k1: the weight at which a word has half of the strength that it can reach. */
const saturation = 5;

/** `length` is in words. */
export function occurrenceWeight(part: Part, length = parts[part].usualLength): number {
  const { weight, lengthEffect, usualLength } = parts[part];
  return weight / (1 - lengthEffect + (lengthEffect * length) / usualLength);
}

// Levels are spaced by the root of the strength, since most words occur just once or twice.
export function presenceOf(weight: number, inTitle: boolean): Presence {
  const level = Math.round(levels * Math.sqrt(weight / (weight + saturation)));
  return Math.max(1, level) + (inTitle ? levels : 0);
}

export function isInTitle(presence: Presence): boolean {
  return presence > levels;
}

/** From 0 to 1. */
export function strengthOf(presence: Presence): number {
  const share = (isInTitle(presence) ? presence - levels : presence) / levels;
  return share * share;
}
