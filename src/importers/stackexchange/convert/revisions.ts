import type { Instant } from '../../../model/instant.ts';
import { tidyBody } from '../../entry.ts';
import type { SayImport } from '../../words.ts';
import { parseTags, type HistoryRecord, type Person, type PostRecord } from '../dump/records.ts';

export interface Edit {
  readonly by: Person;
  readonly date?: Instant;
  readonly summary?: string;
  readonly rollbackTo?: number;
}

export interface DumpRevision extends Edit {
  readonly title?: string;
  readonly tags: readonly string[];
  readonly body: string;
}

/** History types: the first text, an edit, a rollback. */
const rowTypes = { title: [1, 4, 7], body: [2, 5, 8], tags: [3, 6, 9] };
const textTypes = new Set(Object.values(rowTypes).flat());

function textOf(rows: readonly HistoryRecord[], part: keyof typeof rowTypes): string | undefined {
  return rows.find(({ type }) => rowTypes[part].includes(type))?.text;
}

function describe(
  comment: string | undefined,
  guids: readonly unknown[],
  say: SayImport,
): Partial<Edit> {
  const [, guid, rest] = /^Rollback to \[([\w-]+)\][\s-]*(.*)/.exec(comment ?? '') ?? [];
  if (guid === undefined) return { summary: comment };
  const rollbackTo = guids.indexOf(guid.toLowerCase()) + 1;
  return rollbackTo > 0
    ? { rollbackTo, summary: rest || undefined }
    : { summary: rest || say('import.rollback') };
}

/** A post's revisions from its history, both oldest first. None, if that lacks the Markdown. */
export function revisionsOf(
  post: PostRecord,
  history: readonly HistoryRecord[],
  say: SayImport,
): DumpRevision[] {
  const rows = history.filter(({ type }) => textTypes.has(type));
  // What the first revision does not give is taken from the first one that does.
  let [title, tags, body] = [textOf(rows, 'title'), textOf(rows, 'tags'), textOf(rows, 'body')];
  if (body === undefined) return [];

  const groups = Map.groupBy(rows, ({ guid, date }) => guid ?? date);
  const guids = [...groups.keys()];
  const revisions: DumpRevision[] = [];
  for (const group of groups.values()) {
    const latestFirst = group.toReversed();
    title = textOf(latestFirst, 'title') ?? title;
    tags = textOf(latestFirst, 'tags') ?? tags;
    body = textOf(latestFirst, 'body') ?? body;
    // Tags are renamed and removed without a row in the history, so Posts.xml has the last word.
    const isCurrent = revisions.length === groups.size - 1;
    const comment = group.find((row) => row.comment !== undefined)?.comment;
    revisions.push({
      by: group[0]?.by ?? {},
      date: group[0]?.date,
      ...describe(comment, guids.slice(0, revisions.length), say),
      title: (isCurrent ? post.title : undefined) ?? (title?.trim() || post.title),
      tags: tags === undefined || (isCurrent && post.tags.length > 0) ? post.tags : parseTags(tags),
      body: tidyBody(body),
    });
  }
  return revisions;
}
