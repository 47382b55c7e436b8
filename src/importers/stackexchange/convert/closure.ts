import { z } from 'zod';
import { postTypes, type HistoryRecord } from '../dump/records.ts';
import { asInteger } from '../xml/row.ts';
import type { Conversion } from './conversion.ts';

/** By Stack Exchange's id: below 100 until mid-2013. Words stand where no built-in reason fits. */
const reasons = new Map([
  [1, 'duplicate'],
  [2, 'off-topic'],
  [3, 'not-constructive'],
  [4, 'unclear'],
  [7, 'too localized'],
  [10, 'general reference'],
  [20, 'noise or pointless'],
  [101, 'duplicate'],
  [102, 'off-topic'],
  [103, 'unclear'],
  [104, 'too-generic'],
  [105, 'opinion-based'],
]);

const voteSchema = z.object({
  OriginalQuestionIds: z.array(z.int()).catch([]),
  Voters: z.array(z.object({ DisplayName: z.string() })).catch([]),
});

/** The JSON of a row that records a vote. Old rows hold other things there, or nothing. */
function voteIn(row: HistoryRecord | undefined): z.infer<typeof voteSchema> {
  try {
    return voteSchema.parse(JSON.parse(row?.text ?? ''));
  } catch {
    return { OriginalQuestionIds: [], Voters: [] };
  }
}

/** Where several voted, the row's own user is only the last of them, or the system. */
export function votersNote(
  row: HistoryRecord | undefined,
  { say }: Conversion,
): string | undefined {
  const names = new Set(voteIn(row).Voters.map(({ DisplayName }) => DisplayName));
  return names.size > 1
    ? say('import.voters', { names: [...names].join(say('import.comma')) })
    : undefined;
}

/** Why a question was closed, from its history's row and the originals that PostLinks.xml names. */
export function closureGrounds(
  row: HistoryRecord | undefined,
  linked: readonly number[],
  { dump, origin }: Conversion,
): { reason?: string; originals?: (number | string)[] } {
  const voted = voteIn(row).OriginalQuestionIds;
  const reason =
    reasons.get(asInteger(row?.comment) ?? 0) ??
    (voted.length + linked.length > 0 ? 'duplicate' : undefined);
  if (reason !== 'duplicate') return { reason };
  // The list of originals can be edited after the vote, and the links follow it.
  const ids = [...new Set(linked.length > 0 ? linked : voted)].sort((a, b) => a - b);
  const originals = ids.flatMap<number | string>((id) => {
    const [original] = dump.posts.get(id);
    if (original?.type === postTypes.question && !original.deleted) return [id];
    return origin === undefined ? [] : [`${origin}/questions/${id}`];
  });
  return { reason, originals: originals.length > 0 ? originals : undefined };
}
