import type { Revision } from '../../model/document.ts';
import type { Instant } from '../../model/instant.ts';

const emptied = {
  title: '',
  tags: [],
  excerpt: null,
  category: null,
  body: '',
  summary: null,
  commit: null,
  hidden: true,
} satisfies Partial<Revision>;

/**
 * Empties the revisions that are hidden, or older than `cutOff`. Where dates are missing or out of
 * order it hides too much rather than too little. The current revision always shows.
 */
export function redact(revisions: readonly Revision[], cutOff: Instant | undefined): Revision[] {
  let lastOld = -1;
  let latest = '';
  for (const [index, { date }] of revisions.entries()) {
    latest = date ?? latest;
    if (cutOff !== undefined && latest < cutOff) lastOld = index;
  }
  const hidden = revisions.map(
    (revision, index) => index < revisions.length - 1 && (revision.hidden || index <= lastOld),
  );
  return revisions.map((revision, index) => {
    if (hidden[index]) return { ...revision, ...emptied };
    // On a forge, a commit shows the text that it removed.
    return hidden[index - 1] ? { ...revision, commit: null } : revision;
  });
}
