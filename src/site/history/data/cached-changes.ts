import { versionOf } from '../../../history/version.ts';
import type { Document, Revision } from '../../../model/document.ts';
import { wordingFor } from '../../../model/words.ts';
import { diffWords } from '../diff-words.ts';
import { changesBetween, type Changes } from './changes.ts';
import type { HistoryContext } from './context.ts';

/** The revision before this one, if the two may be compared: neither is hidden. */
export function comparedWith({ revisions }: Document, revision: Revision): Revision | null {
  const previous = revisions[revision.number - 2];
  return previous && !previous.hidden && !revision.hidden ? previous : null;
}

/** What a revision changed. The history and the list of edits share one diff of it. */
export function changesOf(
  document: Document,
  revision: Revision,
  { community, remember, say }: HistoryContext,
): Changes | null {
  const previous = comparedWith(document, revision);
  if (!previous) return null;
  const { categories } = community.settings;
  const [before, after] = [versionOf(previous, categories), versionOf(revision, categories)];
  return remember(['changes', before, after, wordingFor(diffWords, community.settings)], () =>
    changesBetween(before, after, say),
  );
}
