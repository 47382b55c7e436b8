import { formatNumber } from '../../../model/numbers.ts';
import { scoreOf, type Votes } from '../../../model/votes.ts';
import type { Wording } from '../../../model/words.ts';
import { siteSpeaker } from '../../words.ts';

export interface Meter {
  /** From 0 to 100. */
  readonly percent: number;
  readonly label: string;
}

export function meterOf(votes: Votes, wording: Wording): Meter {
  const score = scoreOf(votes);
  return {
    percent: Math.round(score * 100),
    label: siteSpeaker(wording)('votes.summary', {
      ...votes,
      score: formatNumber(Number(score.toFixed(2)), wording.language, 'score'),
    }),
  };
}

/** A number with its sign, and a true minus. */
export function signed(votes: number, language: string): string {
  const sign = votes > 0 ? '+' : votes < 0 ? '−' : '';
  return sign + formatNumber(Math.abs(votes), language);
}
