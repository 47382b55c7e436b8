import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { markdownFile } from '../authoring/file-text.ts';
import { type Entry, questionStem, threadId } from './entry.ts';
import type { ImportReport } from './report.ts';
import { EntryFolder } from './sync/entry-folder.ts';
import { type Plan, planChanges } from './sync/plan.ts';
import { hashOf, type SyncRecord } from './sync/record.ts';
import { SyncRecords } from './sync/records.ts';
import { threadFoldersIn } from './sync/thread-folders.ts';

const question = `${questionStem}.md`;

/** Every hash that a kill in the midst of a plan may leave a file with. */
function pendingAfter(plan: Plan, { pending = {} }: Partial<SyncRecord>): Record<string, string[]> {
  const hashes = { ...pending };
  for (const name of plan.changes.keys()) {
    hashes[name] = [...(pending[name] ?? [hashOf('')]), plan.files[name] ?? ''];
  }
  return hashes;
}

/**
 * Writes what every source gives, at an import and at each sync after it. It records what it wrote,
 * and so never overwrites or removes a file that someone else has changed.
 */
export class ContentWriter {
  readonly content: string;
  readonly #report: ImportReport;
  readonly #records: SyncRecords;
  readonly #written = new Set<string>();
  /** The folders of a site that was imported before there were records, by thread. */
  readonly #unrecorded: ReadonlyMap<string, string>;

  constructor(content: string, report: ImportReport) {
    this.content = content;
    this.#report = report;
    this.#records = new SyncRecords(content);
    this.#unrecorded = this.keys().length === 0 ? threadFoldersIn(content) : new Map();
  }

  keys(): string[] {
    return this.#records.keys();
  }

  recordOf(key: string): SyncRecord | undefined {
    return this.#records.get(key);
  }

  /** The text of a file of an entry, if that is still as it was written. */
  untouched(key: string, name: string): string | undefined {
    const { folder, files } = this.#records.get(key) ?? {};
    const text = folder === undefined ? undefined : this.#folder(folder).read(name);
    return text !== undefined && hashOf(text) === files?.[name] ? text : undefined;
  }

  write(entry: Entry): void {
    const { key, files, stamp, memo } = entry;
    const before = this.#records.get(key);
    const folder = before?.folder || (this.#unrecorded.get(key) ?? entry.folder);
    this.#written.add(key);
    const plan = this.#apply({ ...before, key, folder }, files);
    const conflicts = plan.conflicts.length > 0 ? plan.conflicts : undefined;
    // Without a stamp it is fetched again, so that a conflict is named until it is settled.
    const settled = conflicts ? undefined : stamp;
    this.#records.set({ key, folder, stamp: settled, files: plan.files, conflicts, memo });
    if (plan.changes.size > 0) this.#count(key, before?.files ? 'changed' : 'new');
  }

  /** Takes down what the origin no longer shows. */
  remove(key: string): void {
    const before = this.#records.get(key);
    if (!before) return;
    const [folder, id] = [this.#folder(before.folder ?? ''), threadId(key)];
    const isOwnersAnswer = (name: string): boolean =>
      /^answer.*\.(?:md|markdown)$/i.test(name) && folder.hashOf(name) !== before.files?.[name];
    // An answer cannot stand without a question. Under a deleted one it is kept, and not published.
    const needsStub = id !== undefined && folder.names().some(isOwnersAnswer);
    const stub = needsStub ? [[question, markdownFile({ id, deleted: true }, '')] as const] : [];
    const { changes, conflicts, files } = this.#apply(before, new Map(stub));
    const isLeft = needsStub || conflicts.length > 0;
    this.#records.set(isLeft ? { key, folder: before.folder, files, conflicts } : { key });
    if (changes.size > 0) this.#count(key, 'taken down');
  }

  /** For a source that gives all its threads and tags at once. */
  removeUnwritten(): void {
    for (const key of this.keys()) {
      if (!this.#written.has(key) && this.recordOf(key)?.folder) this.remove(key);
    }
  }

  /** Has the next sync fetch an entry, whatever the listing says. */
  postpone(key: string): void {
    mkdirSync(this.content, { recursive: true });
    this.#records.set({ key, folder: '', ...this.#records.get(key), stamp: undefined });
  }

  close(): void {
    this.#records.close();
  }

  #apply(before: SyncRecord, files: Entry['files']): Plan {
    const folder = this.#folder(before.folder ?? '');
    const plan = planChanges(files, before, (name) => folder.hashOf(name));
    mkdirSync(this.content, { recursive: true });
    if (plan.changes.size > 0) {
      this.#records.set({ ...before, stamp: undefined, pending: pendingAfter(plan, before) });
    }
    for (const [name, text] of plan.changes) {
      if (text === null) folder.remove(name);
      else folder.write(name, text);
    }
    for (const name of plan.conflicts) this.#report.conflict(folder.pathOf(name), files.has(name));
    return plan;
  }

  #folder(path: string): EntryFolder {
    return new EntryFolder(join(this.content, path));
  }

  #count(key: string, outcome: string): void {
    if (threadId(key) !== undefined) this.#report.threads.add(outcome);
  }
}
