import { keysFor, likelyKeys } from '../../loader/notes/matter/keys.ts';
import type { NoteKeys } from '../../loader/notes/matter/note-keys.ts';
import { textsOf } from '../../loader/notes/matter/parse.ts';

/** Our key for each of theirs that most notes have in its place, such as `question` for `title`. */
export function inferKeys(notes: readonly NoteKeys[]): Record<string, string> {
  const renames: Record<string, string> = {};
  const withMatter = notes.filter(({ isEmpty }) => !isEmpty);
  for (const meaning of Object.keys(likelyKeys) as (keyof typeof likelyKeys)[]) {
    const lacking = withMatter.filter((keys) => keys.texts(meaning).length === 0);
    const isCommon = (key: string): boolean =>
      lacking.filter((keys) => textsOf(keys.value(key)).length > 0).length * 2 >= lacking.length;
    const theirs = lacking.length * 4 > withMatter.length && likelyKeys[meaning].find(isCommon);
    if (theirs) renames[theirs] = keysFor[meaning][0];
  }
  return renames;
}
