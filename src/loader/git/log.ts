import type { Checkout } from './checkout.ts';
import type { Commit } from './facts.ts';
import { CoAuthors, nameOf, withoutAddresses } from './people.ts';
import { fieldsOf, git } from './process.ts';

/** A file in one commit. The path is from the repository's root. */
export interface FileState {
  readonly path: string;
  readonly blob: string;
}

export interface Change {
  /** Null where the commit deleted the file. */
  readonly after: FileState | null;
  /** The file in each parent that has it. */
  readonly before: readonly FileState[];
  /** Whether git took it for a rename only because the two files are alike. */
  readonly isGuess: boolean;
}

export interface LogEntry {
  readonly commit: Commit;
  readonly changes: Change[];
}

const logArguments = [
  'log',
  '-z',
  '--format=commit%x00%aN%x00%at%x00%s%x00%H%x00%(trailers:key=Co-authored-by,valueonly,unfold)',
  '--encoding=UTF-8',
  '--author-date-order',
  '--raw',
  '--no-abbrev',
  '--no-color',
  '--no-notes',
  '--no-ext-diff',
  '--ignore-submodules',
  // Git knows this name on Windows too. It cancels `diff.orderFile`.
  '-O/dev/null',
  // The search for edited renames is quadratic. Files that only moved are found past this limit too.
  '-l5000',
  // A merge lists the files that differ from all of its parents, with their path in each.
  '-c',
  '--combined-all-paths',
];

/** The commits that touch `content/`, or all of them. */
export type Scope = 'content' | 'all';

/** Streams commits, each before its parents. Without `renames`, git reads no file's content. */
export async function* readLog(
  checkout: Checkout,
  scope: Scope,
  { renames } = { renames: true },
): AsyncGenerator<LogEntry> {
  const paths = scope === 'content' ? ['--full-diff', '--', '.'] : ['--'];
  const output = git(checkout.folder, [
    ...logArguments,
    renames ? '--find-renames' : '--no-renames',
    checkout.head,
    ...paths,
  ]);
  const coAuthors = new CoAuthors(checkout);
  const ignored = new Set(checkout.ignoredRevisions.toLowerCase().match(/(?<=^\s*)[\da-f]+/gm));
  let entry: LogEntry | undefined;
  let record: string[] = [];
  for await (const fields of fieldsOf(output)) {
    for (const field of fields) {
      if (record.length > 0) record.push(field);
      else if (field.trim() !== '') record.push(field.trim());
      if (record.length < lengthOf(record[0])) continue;
      if (record[0] === 'commit') {
        if (entry) yield entry;
        entry = { commit: await commitOf(record, coAuthors, ignored), changes: [] };
      } else entry?.changes.push(changeOf(record));
      record = [];
    }
  }
  if (entry) yield entry;
}

/** A change starts `:<mode> <mode> <blob> <blob> <status>`, with one colon for each parent. */
function parentsIn(head: string): number {
  return head.lastIndexOf(':') + 1;
}

/** How many fields a record has, going by its first. */
function lengthOf(head = 'commit'): number {
  if (head === 'commit') return 6;
  const parents = parentsIn(head);
  return parents > 1 || head.includes(' R') ? parents + 2 : 2;
}

function changeOf([head = '', ...paths]: readonly string[]): Change {
  const parents = parentsIn(head);
  const states = head
    .split(' ')
    .slice(parents + 1, -1)
    .map((blob, index) =>
      /^0+$/.test(blob) ? null : { path: paths[index] ?? paths[0] ?? '', blob },
    );
  return {
    after: states.pop() ?? null,
    before: states.filter((state) => state !== null),
    isGuess: head.includes(' R0'),
  };
}

async function commitOf(
  [, name = '', seconds = '', subject = '', id = '', contacts = '']: readonly string[],
  coAuthors: CoAuthors,
  ignored: ReadonlySet<string>,
): Promise<Commit> {
  const date = new Date(Number.parseInt(seconds) * 1000);
  return {
    id,
    author: nameOf(name),
    coAuthors: await coAuthors.namesOf(contacts.split('\n').filter(Boolean)),
    date: date.getUTCFullYear() <= 9999 ? date.toISOString() : null,
    subject: withoutAddresses(subject) || null,
    formatting: ignored.has(id),
  };
}
