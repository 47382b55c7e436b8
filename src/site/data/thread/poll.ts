import type { Poll } from '../../../model/poll.ts';

export interface PollView extends Poll {
  readonly total: number;
}

export function pollView(poll: Poll): PollView {
  return { ...poll, total: poll.options.reduce((sum, { votes }) => sum + votes, 0) };
}
