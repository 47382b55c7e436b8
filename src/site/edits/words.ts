import { speaker, type Say, type Wording } from '../../model/words.ts';

export const editWords = {
  'edits.title': 'Edits',
  'edits.older': 'Older edits',
  'edits.newer': 'Newer edits',
  'edits.none': 'Nothing has been edited yet.',
  'edits.moved': 'Moved',
  'edits.entry': '{title}, #{number}',
  'edits.more.one': '{count} more change',
  'edits.more.other': '{count} more changes',
  'changed.notice': 'Changed since you read it',
  'changed.stop': 'Stop showing this',
  'changed.setting': 'Mark posts that change after I read them. Only this browser keeps the list.',
} as const;

export type SayEdits = Say<typeof editWords>;

export function editSpeaker(wording: Wording): SayEdits {
  return speaker(editWords, wording);
}
