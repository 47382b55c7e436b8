// A build reads every summary from the store, and copies all to each worker. As rows they have under
// half the bytes, and the posts that are made from them share what a thread has in common.
import type { PostSummary, RevisionSummary, ThreadSummary } from '../../model/summary.ts';

/** Each row ends with the fields that are not as usual, if it has any. */
type RevisionRow = readonly [
  author: RevisionSummary['author'],
  date: RevisionSummary['date'],
  summary: RevisionSummary['summary'],
  unusual?: Partial<RevisionSummary>,
];

type PostRow = readonly [
  id: string,
  file: string,
  up: number,
  down: number,
  revisions: readonly RevisionRow[],
  comments: readonly (readonly (readonly [id: string, author: string | null])[])[],
  unusual?: Partial<PostSummary>,
];

/** Its opener, and then its answers. */
export type SummaryRow = readonly [PostRow, ...PostRow[]];

const none: readonly never[] = [];

function isSame(one: unknown, other: unknown): boolean {
  return one === other || JSON.stringify(one) === JSON.stringify(other);
}

function differences<Value extends object>(actual: Value, usual: Value): [] | [Partial<Value>] {
  const keys = (Object.keys(actual) as (keyof Value)[]).filter(
    (key) => !isSame(actual[key], usual[key]),
  );
  return keys.length === 0
    ? []
    : [Object.fromEntries(keys.map((key) => [key, actual[key]])) as Partial<Value>];
}

function revisionFrom(
  [author, date, summary, unusual]: RevisionRow,
  place: number,
): RevisionSummary {
  const usual: RevisionSummary = {
    number: place + 1,
    author,
    coAuthors: none,
    date,
    summary,
    hidden: false,
    formatting: false,
    commit: null,
  };
  return Object.assign(usual, unusual);
}

/** An optional field is never taken from the opener, since JSON could not take it away again. */
function postFrom(row: PostRow, opener?: PostSummary): PostSummary {
  const [id, file, up, down, revisionRows, comments, unusual] = row;
  const revisions = revisionRows.map(revisionFrom);
  const [first, last] = [revisions[0], revisions.length > 1 ? revisions.at(-1) : undefined];
  const usual: PostSummary = {
    id,
    type: opener ? 'answer' : 'question',
    thread: opener?.id ?? id,
    file,
    title: opener?.title ?? '',
    dialect: opener?.dialect ?? 'commonmark',
    note: undefined,
    language: undefined,
    tags: opener?.tags ?? none,
    category: opener?.category ?? '',
    author: first?.author ?? null,
    created: first?.date ?? null,
    edited: last ? { author: last.author, date: last.date } : null,
    votes: { up, down },
    license: opener?.license ?? null,
    accepted: false,
    pinned: undefined,
    page: undefined,
    closed: null,
    locked: null,
    source: opener?.source ?? null,
    events: opener?.events ?? none,
    revisions,
    comments:
      comments.length === 0
        ? none
        : comments.map((replies) => ({ replies: replies.map(([id, author]) => ({ id, author })) })),
  };
  return Object.assign(usual, unusual);
}

function revisionRow(revision: RevisionSummary, place: number): RevisionRow {
  const row = [revision.author, revision.date, revision.summary] as const;
  return [...row, ...differences(revision, revisionFrom(row, place))];
}

function postRow(post: PostSummary, opener?: PostSummary): PostRow {
  const { id, file, votes, revisions, comments } = post;
  const row = [
    id,
    file,
    votes.up,
    votes.down,
    revisions.map(revisionRow),
    comments.map(({ replies }) => replies.map((reply) => [reply.id, reply.author] as const)),
  ] as const;
  return [...row, ...differences(post, { ...postFrom(row, opener), votes, revisions, comments })];
}

export function summaryRow({ opener, answers }: ThreadSummary): SummaryRow {
  return [postRow(opener), ...answers.map((answer) => postRow(answer, opener))];
}

export function summaryFrom([first, ...others]: SummaryRow): ThreadSummary {
  const opener = postFrom(first);
  return { id: opener.id, opener, answers: others.map((row) => postFrom(row, opener)) };
}
