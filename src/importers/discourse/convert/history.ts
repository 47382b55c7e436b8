import { tidyBody } from '../../entry.ts';
import type { Change, Revision } from '../api/revision.ts';
import type { Edited } from '../stored.ts';

/** A post as it stood before an edit. Without a body it is hidden, or its text is not to be had. */
export interface Snapshot {
  readonly edited: Edited | undefined;
  readonly body?: string | undefined;
  readonly title?: string | undefined;
  readonly tags?: readonly string[] | undefined;
}

export interface History {
  readonly snapshots: readonly Snapshot[];
  /** The edit that made the present text. */
  readonly edited: Edited | undefined;
}

interface Present {
  readonly title: string;
  readonly tags: readonly string[];
  readonly updated: string | undefined;
}

const editedBy = ({ author, date, reason }: Revision): Edited => ({
  author,
  date,
  summary: reason,
});

/** The states between a post's edits, each known from the edit before it or the one after. */
export function historyOf(edits: readonly Revision[], present: Present): History {
  const last = edits.at(-1);
  // A hidden edit came after the last that is shown, so that one did not leave the present text.
  const count = last?.hidesAfter ? edits.length + 1 : edits.length;
  const snapshots: Snapshot[] = [];
  let { title, tags } = present;

  for (let index = count - 1; index >= 0; index--) {
    const [made, ended] = [edits[index - 1], edits[index]];
    // Across a gap in the numbers, the later edit found another text than the earlier one left.
    const adjoins = !made || ended?.number === (made.number ?? 0) + 1;
    const pick = <Value>(part: (edit: Revision) => Change<Value>): Value | undefined =>
      (made && part(made).after) ?? (ended && adjoins ? part(ended).before : undefined);
    title = pick((edit) => edit.title) ?? ended?.title.before ?? title;
    tags = pick((edit) => edit.tags) ?? ended?.tags.before ?? tags;
    const isHidden = made?.hidesAfter === true || (adjoins && ended?.hidesBefore === true);
    const body = isHidden ? undefined : pick((edit) => edit.body);
    const edited = made && editedBy(made);
    snapshots.unshift(
      body === undefined
        ? { edited: edited && { ...edited, summary: undefined } }
        : { edited, body: tidyBody(body), title, tags },
    );
  }
  return {
    snapshots,
    edited: last && !last.hidesAfter ? editedBy(last) : { date: present.updated },
  };
}
