import { type Wording, wordingFor } from '../../../model/words.ts';

export const similarWords = {
  'similar.answers.one': '{count} answer',
  'similar.answers.other': '{count} answers',
} as const;

/** What a page hands to `threadLinks`. */
export function similarWording(wording: Wording): string {
  return JSON.stringify(wordingFor(similarWords, wording));
}
